package dev.linchpin.web;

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
    void pathUnionNeedsAWholeNumberOfHops() {
        String union = Api.load("", "a b\nb c\nc a") + "/path-union?from=a&to=a";
        Api.get(union).isProblem(400, "bad-request", "'maxHops' is required");
        Api.get(union + "&maxHops=-1").isProblem(400, "bad-request", "maxHops");
        Api.get(union + "&maxHops=2").has("{'items': ['a']}");
        Api.get(union + "&maxHops=2147483647").has("{'items': ['a', 'b', 'c']}");
    }
}
