package dev.linchpin.web;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EngineLimitTest {
    private static final Digraph EXPANDER = Shapes.random(60_000, 300_000, new Random(1));

    @Test
    void graphWithoutSmallSeparatorsIsRefusedAndToldWhereItFits() {
        String graph = Api.freshPath();
        String file = "{\"edges\": " + edges() + "}";
        Api.send("PUT", graph + "?engine=lacki", file).isProblem(422, "engine-limit", "engine=auto");
        Api.send("PUT", graph + "?engine=joint", file).isProblem(422, "engine-limit", "engine=auto");
        Api.send("PUT", graph + "?engine=henzinger", file).isProblem(422, "engine-limit", "engine=auto");
        Api.send("PUT", graph + "?engine=algebraic", file).isProblem(422, "engine-limit", "engine=auto");
        Api.send("PUT", graph + "?engine=auto", file).has("{'version': 0}");
        Api.send("DELETE", graph);
    }

    @Test
    void insertionsThatWouldPassTheLimitAreTakenBack() {
        String graph = Api.load("engine=lacki&root=a", "a b\nb a\nb c");
        Api.post(graph + "/updates", "{'deleteVertices': ['b'], 'insertEdges': " + edges() + "}")
                .isProblem(422, "engine-limit", "engine=auto");
        Api.get(graph).has("{'version': 0, 'vertices': 3, 'edges': 3, 'components': 2}");
        Api.send("DELETE", graph + "/edges?from=b&to=a").has("{'version': 1, 'components': 3}");
        Api.send("PUT", graph + "/edges?from=c&to=new").has("{'version': 2, 'components': 4}");
        Api.post(graph + "/updates", "{'insertEdges': " + edges() + "}").isProblem(422, "engine-limit", "engine=auto");
    }

    @Test
    void algebraicEngineTakesVerticesUpToItsLimit() {
        String graph = Api.load(
                "engine=algebraic",
                "{\"vertices\": " + IntStream.range(0, 2047).boxed().toList() + "}");
        Api.send("PUT", graph + "/edges?from=0&to=last").has("{'version': 1, 'components': 2048}");
        Api.send("PUT", graph + "/edges?from=0&to=more").isProblem(422, "engine-limit", "2049 vertices");
        Api.send("PUT", graph + "/edges?from=last&to=0").has("{'version': 2, 'components': 2047}");
        Api.send("DELETE", graph);
    }

    private static String edges() {
        return Arrays.stream(EXPANDER.edges())
                .mapToObj(edge -> List.of(Edges.from(edge), Edges.to(edge)))
                .toList()
                .toString();
    }
}
