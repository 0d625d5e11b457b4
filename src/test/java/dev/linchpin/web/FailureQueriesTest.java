package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class FailureQueriesTest {
    private static final String ENGINES = "dev.linchpin.web.Api#engines";
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @ParameterizedTest
    @MethodSource(ENGINES)
    void everyPartOfATriangleIsASinglePointOfFailure(String engine) {
        String graph = Api.load("engine=" + engine, TRIANGLE);
        Api.get(graph + "/strong-bridges").has("{'items': [['a', 'b'], ['b', 'c'], ['c', 'a']]}");
        Api.get(graph + "/strong-articulation-points").has("{'items': ['a', 'b', 'c']}");
        Api.get(graph + "/separators?u=a&v=b")
                .has("{'vertices': ['c'], 'edges': [['a', 'b'], ['b', 'c'], ['c', 'a']]}");
        Api.get(graph + "/connectivity?withoutVertex=a").has("{'components': 2, 'largest': 1}");
        Api.get(graph + "/strongly-connected?u=a&v=b&withoutFrom=c&withoutTo=a").has("{'result': false}");
        Api.get(graph + "/component?vertex=b&withoutVertex=a").has("{'id': 'b', 'items': ['b']}");
        assertThat(Api.get(graph + "/components?order=topological&withoutFrom=a&withoutTo=b")
                        .json()
                        .findValuesAsString("id"))
                .containsExactly("b", "c", "a");
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void answersAreTheDirectedOnes(String engine) {
        String graph = Api.load("engine=" + engine, "0 1\n4 0\n1 4\n4 2\n4 3\n1 3");
        Api.get(graph + "/strong-bridges").has("{'items': [['0', '1'], ['1', '4'], ['4', '0']]}");
        Api.get(graph + "/strong-articulation-points").has("{'items': ['0', '1', '4']}");
        Api.get(graph + "/separators?u=0&v=2").has("{'stronglyConnected': false, 'vertices': [], 'edges': []}");
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void acyclicGraphHasCutEdgesAndNothingStrong(String engine) {
        String graph = Api.load("engine=" + engine, "a b\nb c\nb d\nc d");
        Api.get(graph + "/strong-bridges").has("{'total': 0}");
        Api.get(graph + "/strong-articulation-points").has("{'total': 0}");
        Api.get(graph + "/cut-edges?root=a").has("{'total': 2}");
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void blocksMayShareAVertex(String engine) {
        String graph = Api.load("undirected=true&engine=" + engine, TRIANGLE + "c d\nd e\ne c\ne f");
        Api.get(graph + "/blocks?kind=2-edge-subgraphs")
                .has("{'items': [{'size': 5, 'members': ['a', 'b', 'c', 'd', 'e']}]}");
        Api.get(graph + "/blocks?kind=vertex-resilient").has("{'total': 3}");
        Api.get(graph + "/blocks?kind=2-vertex-subgraphs")
                .has("{'items': [{'size': 3, 'members': ['a', 'b', 'c']}, {'size': 3, 'members': ['c', 'd', 'e']}]}");
    }

    @Test
    void badFailureNamesItsCause() {
        String graph = Api.load("", TRIANGLE);
        Api.get(graph + "/strongly-connected?u=a&v=b&withoutVertex=b")
                .isProblem(400, "bad-request", "vertex that fails");
        Api.get(graph + "/connectivity?withoutFrom=a").isProblem(400, "bad-request", "withoutTo");
        Api.get(graph + "/connectivity?withoutFrom=b&withoutTo=a").isProblem(404, "unknown-edge", "'b'");
        Api.get(graph + "/connectivity?withoutVertex=z").isProblem(404, "unknown-vertex", "'z'");
        Api.get(graph + "/connectivity?withoutVertex=a&withoutFrom=a&withoutTo=b")
                .isProblem(400, "bad-request", "what-if");
        Api.get(graph + "/blocks").isProblem(400, "bad-request", "kind");
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void whatIfReportsAndAnswersButLeavesNoTrace(String engine) {
        String graph = Api.load("root=a&engine=" + engine, TRIANGLE + "c d");
        Api.get(graph + "/component?vertex=d");
        JsonNode metrics = Api.get(graph + "/metrics").json();
        String export = Api.get(graph + "/export").text();
        String update = "'deleteVertices': ['b'], 'insertEdges': [['d', 'new'], ['new', 'd']]";

        JsonNode supposed = Api.post(graph + "/what-if", "{" + update + """
                        , 'queries': [{'query': 'component', 'vertex': 'd'}, {'query': 'component', 'vertex': 'b'},
                                      {'query': 'strong-bridges'}]}""")
                .has("{'version': 0, 'verticesDeleted': 1, 'components': 3}")
                .json();
        assertThat(supposed.at("/answers/0/items")).isEqualTo(Api.json("['d', 'new']"));
        assertThat(supposed.at("/answers/1/error/code").asString()).isEqualTo("unknown-vertex");
        assertThat(supposed.at("/answers/2/total").asInt()).isEqualTo(2);

        assertThat(Api.get(graph + "/export").text()).isEqualTo(export);
        Api.get(graph + "/component?vertex=d").has("{'version': 0, 'items': ['d']}");
        Api.get(graph + "/component?vertex=new").isProblem(404, "unknown-vertex", "'new'");
        JsonNode after = Api.get(graph + "/metrics").json();
        for (String field : List.of("updates", "micros", "edgesScanned", "rebuilds", "splits", "merges", "counters")) {
            assertThat(after.get(field)).as(field).isEqualTo(metrics.get(field));
        }
        assertThat(Api.post(graph + "/updates", "{" + update + "}").json().get("changes"))
                .isEqualTo(supposed.get("changes"));
    }

    @Test
    void cursorOfAWhatIfHoldsForThatWhatIfAlone() {
        String graph = Api.load("", TRIANGLE);
        String body = "{'deleteEdges': [['a', 'b']], 'queries': [{'query': 'components', 'limit': 2%s}]}";
        String cursor = Api.post(graph + "/what-if", body.formatted(""))
                .json()
                .at("/answers/0/next")
                .asString();
        assertThat(Api.post(graph + "/what-if", body.formatted(", 'cursor': '" + cursor + "'"))
                        .json()
                        .findValuesAsString("id"))
                .containsExactly("c");
        Api.get(graph + "/components?cursor=" + cursor).isProblem(409, "stale-cursor", "changed");
    }

    @Test
    void summarySaysHowAReducibleEngineFollowsEachRoot() {
        assertThat(Api.get(Api.load("engine=reducible&root=r&root=x", "r x\nr y\nx y\ny x"))
                        .json()
                        .findValuesAsString("method"))
                .containsExactly("general", "reducible");
    }
}
