package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Inputs that graph tools are known to get wrong, for every engine. */
class KnownTrapsTest {
    private static final String ENGINES = "dev.linchpin.web.Api#engines";
    private static final int MILLION = 1_000_000;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "recompute", "roditty-zwick", "lacki", "chechik", "reducible"})
    void pathOfAMillionVerticesIsOrdinaryInput(String engine) {
        String edges =
                IntStream.range(1, MILLION).mapToObj(v -> (v - 1) + " " + v).collect(Collectors.joining("\n"));
        String graph = Api.load("root=0&engine=" + engine, edges);
        Api.get(graph + "/connectivity").has("{'components': 1000000, 'largest': 1}");
        assertThat(Api.get(graph + "/dominators?root=0&vertex=999999")
                        .json()
                        .get("chain")
                        .size())
                .isEqualTo(MILLION - 1);
        assertThat(Api.get(graph + "/dominators?root=999999&direction=reverse&vertex=0")
                        .json()
                        .get("chain")
                        .size())
                .isEqualTo(MILLION - 1);
        assertThat(Api.get(graph + "/path?from=0&to=999999").json().get("path").size())
                .isEqualTo(MILLION);
        Api.get(graph + "/dominator-tree?root=0&limit=1")
                .has("{'items': [{'vertex': '0', 'immediate': null, 'dominated': 999999}]}");
        Api.get(graph + "/cut-edges?root=0&limit=1").has("{'items': [{'edge': ['0', '1'], 'lost': 999999}]}");
        Api.get(graph + "/components?order=topological&limit=1").has("{'items': [{'id': '0', 'size': 1}]}");

        JsonNode closed = Api.send("PUT", graph + "/edges?from=999999&to=0")
                .has("{'components': 1}")
                .json();
        assertThat(closed.at("/changes/merges/0/partCount").asInt()).isEqualTo(MILLION);
        assertThat(closed.at("/changes/merges/0/parts").size()).isEqualTo(100);
        assertThat(Api.get(graph + "/cycle?vertex=5").json().get("cycle").size())
                .isEqualTo(MILLION + 1);

        JsonNode cut = Api.send("DELETE", graph + "/edges?from=0&to=1")
                .has("{'components': 1000000}")
                .json();
        assertThat(cut.at("/changes/roots/0/lost/size").asInt()).isEqualTo(MILLION - 1);
        Api.send("DELETE", graph);
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void unreachablePredecessorDoesNotCount(String engine) {
        for (String tracking : List.of("", "&root=1")) {
            String graph = Api.load("engine=" + engine + tracking, "1 2\n3 2");
            Api.get(graph + "/dominators?root=1&vertex=2").has("{'immediate': '1', 'chain': ['1']}");
            Api.get(graph + "/dominators?root=1&vertex=3").has("{'reachable': false, 'immediate': null, 'chain': []}");
            Api.get(graph + "/dominates?root=1&u=3&v=3").has("{'result': false}");
            Api.get(graph + "/dominance-frontier?root=1&vertex=3").has("{'items': []}");
            Api.get(graph + "/cut-edges?root=1").has("{'items': [{'edge': ['1', '2'], 'lost': 1}]}");
        }
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void rootIsNotItsOwnChild(String engine) {
        for (String edgesIntoRoot : List.of("", "r r", "a r")) {
            String graph = Api.load("root=r&engine=" + engine, "r a\nr b\n" + edgesIntoRoot);
            Api.get(graph + "/dominators?root=r&vertex=r").has("{'reachable': true, 'immediate': null, 'chain': []}");
            Api.get(graph + "/dominated?root=r&vertex=r").has("{'items': ['a', 'b']}");
            Api.get(graph + "/dominator-tree?root=r&limit=1")
                    .has("{'total': 3, 'items': [{'vertex': 'r', 'immediate': null, 'dominated': 2}]}");
        }
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void answersAreNotLeftOverFromBeforeAnUpdate(String engine) {
        String graph = Api.load("engine=" + engine, "a b\nb a");
        Api.get(graph + "/components").has("{'total': 1}");
        Api.send("DELETE", graph + "/edges?from=b&to=a");
        Api.post(graph + "/updates", "{'insertVertices': ['c']}");
        Api.get(graph + "/components").has("{'total': 3}");
        Api.post(graph + "/updates", "{'deleteVertices': ['b']}");
        Api.get(graph + "/components").has("{'items': [{'id': 'a', 'size': 1}, {'id': 'c', 'size': 1}]}");
        Api.send("PUT", graph + "/edges?from=d&to=d");
        Api.get(graph + "/reachable?from=a&to=d").has("{'result': false}");
        Api.get(graph + "/component?vertex=b").isProblem(404, "unknown-vertex", "'b'");
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void reachingOneselfIsNoCycle(String engine) {
        String graph = Api.load("engine=" + engine, "a b");
        Api.get(graph + "/reachable?from=a&to=a").has("{'result': true}");
        Api.get(graph + "/path?from=a&to=a").has("{'path': ['a']}");
        Api.get(graph + "/cycle?vertex=a").has("{'cycle': null}");
        Api.send("PUT", graph + "/edges?from=a&to=a");
        Api.get(graph + "/cycle?vertex=a").has("{'cycle': ['a', 'a']}");
        Api.get(graph + "/condensation").has("{'items': [['a', 'b']]}");
    }
}
