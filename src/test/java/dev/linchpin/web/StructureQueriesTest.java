package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class StructureQueriesTest {
    @ParameterizedTest
    @MethodSource("dev.linchpin.web.Api#engines")
    void augmentationIsSmallestAndConnectsTheGraph(String engine) {
        Map<String, Integer> sizes = Map.of(
                "{\"vertices\": [\"a\", \"b\", \"c\"]}", 3,
                "{\"vertices\": [\"lone\"], \"edges\": [[\"a\", \"b\"]]}", 2,
                "r a\nr b\nr c", 3,
                "a t\nb t\nc t\nd t", 4,
                "a x\na y\nb y\nc y\nc z", 3,
                "a b\nb a", 0,
                "{\"vertices\": [\"a\"]}", 0);
        sizes.forEach((file, size) -> {
            String graph = Api.load("engine=" + engine, file);
            JsonNode edges = Api.get(graph + "/augmentation")
                    .has("{'size': " + size + "}")
                    .json()
                    .get("edges");
            Api.send("POST", graph + "/updates", "{\"insertEdges\": " + edges + "}")
                    .has("{'stronglyConnected': true, 'verticesInserted': 0, 'edgesInserted': " + size + "}");
        });
    }

    @ParameterizedTest
    @MethodSource("dev.linchpin.web.Api#engines")
    void emptyGraphHasNoEndsAndNeedsNoEdges(String engine) {
        String graph = Api.load("engine=" + engine, "");
        Api.get(graph + "/augmentation").has("{'size': 0, 'edges': []}");
        Api.get(graph + "/sources").has("{'total': 0}");
        Api.get(graph + "/sinks").has("{'total': 0}");
    }

    @Test
    void neighbourhoodIsNearestFirstAndSaysWhenItIsCut() {
        String graph = Api.load("", "m z\nz m\nb m\nb far\nz b2\nb2 z");
        Api.get(graph + "/neighbourhood?vertex=m").has("""
        {'neighbours': [{'vertex': 'm', 'component': 'b2'}, {'vertex': 'b', 'component': 'b'}, {'vertex': 'z', 'component': 'b2'}],
         'edges': [['b', 'm'], ['m', 'z'], ['z', 'm']], 'truncated': false}""");
        Response cut =
                Api.get(graph + "/neighbourhood?vertex=m&hops=9&maxVertices=4").has("{'truncated': true}");
        assertThat(cut.json().findValuesAsString("vertex")).containsExactly("m", "b", "z", "b2");
        Api.get(graph + "/condensation?largest=2").has("{'items': [['b', 'b2']]}");
    }

    @Test
    void pathUnionNeedsAWholeNumberOfHops() {
        String union = Api.load("", "a b\nb c\nc a") + "/path-union?from=a&to=a";
        Api.get(union).isProblem(400, "bad-request", "'maxHops' is required");
        Api.get(union + "&maxHops=-1").isProblem(400, "bad-request", "maxHops");
        Api.get(union + "&maxHops=2").has("{'items': ['a']}");
        Api.get(union + "&maxHops=2147483647").has("{'items': ['a', 'b', 'c']}");
    }
}
