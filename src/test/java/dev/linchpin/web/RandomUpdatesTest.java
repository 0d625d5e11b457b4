package dev.linchpin.web;

import dev.linchpin.oracle.Model;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reports and answers over HTTP against the model, with names that need escaping. */
class RandomUpdatesTest {
    private static final String ROOT = "root";
    private static final List<String> NAMES = List.of(
            ROOT,
            "a/b",
            "@scope/pkg",
            "two words",
            "007",
            "7",
            "Api",
            "api",
            "\u00e9",
            "x+y&z=1",
            "50%",
            "q\"q",
            "<b>");

    @ParameterizedTest
    @MethodSource("dev.linchpin.web.Api#engines")
    void everyReportAndAnswerAgreesWithTheModel(String engine) {
        for (int seed = 0; seed < 4; seed++) {
            try {
                run(engine, new Random(seed));
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private static void run(String engine, Random random) {
        String graph = Api.load("root=root&engine=" + engine, "{\"vertices\": [\"root\"]}");
        Model<String> model = new Model<>();
        model.addVertex(ROOT);
        for (int step = 0; step < 30; step++) {
            Model<String> before = model.copy();
            JsonNode report = update(graph, model, random);
            ModelAnswers.checkChanges(report.get("changes"), before, model, ROOT);
            List<String> vertices = model.vertices();
            Supplier<String> any = () -> vertices.get(random.nextInt(vertices.size()));
            ModelAnswers.checkComponents(graph, model, any.get());
            ModelAnswers.checkPath(graph, model, any.get(), any.get());
            ModelAnswers.checkStructure(graph, model, any.get(), any.get(), step % 6);
            ModelAnswers.checkDominators(graph, model, step % 2 == 0 ? ROOT : any.get(), step % 3 == 0, any.get());
        }
    }

    private static JsonNode update(String graph, Model<String> model, Random random) {
        Supplier<String> name = () -> NAMES.get(random.nextInt(NAMES.size()));
        Supplier<List<String>> edge = () -> List.of(name.get(), name.get());
        List<List<String>> deleteEdges =
                Stream.generate(edge).limit(random.nextInt(30)).toList();
        List<String> deleteVertices = Stream.generate(name)
                .limit(random.nextInt(4) / 2)
                .filter(v -> !v.equals(ROOT))
                .toList();
        List<String> insertVertices =
                Stream.generate(name).limit(random.nextInt(3)).toList();
        List<List<String>> insertEdges =
                Stream.generate(edge).limit(random.nextInt(9)).toList();

        int edges = model.edges().size();
        int vertices = model.vertices().size();
        int ignored = 0;
        for (List<String> e : deleteEdges) {
            ignored += model.removeEdge(e.get(0), e.get(1)) ? 0 : 1;
        }
        for (String v : deleteVertices) {
            ignored += model.removeVertex(v) ? 0 : 1;
        }
        int edgesLeft = model.edges().size();
        int verticesLeft = model.vertices().size();
        for (String v : insertVertices) {
            ignored += model.addVertex(v) ? 0 : 1;
        }
        for (List<String> e : insertEdges) {
            ignored += model.addEdge(e.get(0), e.get(1)) ? 0 : 1;
        }
        String body = JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "deleteEdges",
                        deleteEdges,
                        "deleteVertices",
                        deleteVertices,
                        "insertVertices",
                        insertVertices,
                        "insertEdges",
                        insertEdges));
        return Api.send("POST", graph + "/updates", body)
                .has("{'edgesDeleted': %d, 'edgesInserted': %d}"
                        .formatted(edges - edgesLeft, model.edges().size() - edgesLeft))
                .has("{'verticesDeleted': %d, 'verticesInserted': %d, 'ignored': %d}"
                        .formatted(vertices - verticesLeft, model.vertices().size() - verticesLeft, ignored))
                .json();
    }
}
