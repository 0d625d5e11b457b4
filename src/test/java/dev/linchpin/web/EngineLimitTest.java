package dev.linchpin.web;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EngineLimitTest {
    private static final Digraph EXPANDER = Shapes.random(60_000, 300_000, new Random(1));

    @Test
    void graphWithoutSmallSeparatorsIsRefusedAndToldWhereItFits() {
        String graph = Api.freshPath();
        String file = "{\"edges\": " + edges() + "}";
        Api.send("PUT", graph + "?engine=lacki", file).isProblem(422, "engine-limit", "engine=auto");
        Api.send("PUT", graph + "?engine=joint", file).isProblem(422, "engine-limit", "engine=auto");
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

    private static String edges() {
        return Arrays.stream(EXPANDER.edges())
                .mapToObj(edge -> List.of(Edges.from(edge), Edges.to(edge)))
                .toList()
                .toString();
    }
}
