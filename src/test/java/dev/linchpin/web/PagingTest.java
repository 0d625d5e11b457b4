package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PagingTest {
    private static final String STAR = "r a\nr b\nr c\nr d\na r\nb r";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "components?",
                "component?vertex=r&",
                "condensation?",
                "reachable-set?root=r&",
                "dominated?root=r&vertex=r&",
                "dominator-tree?root=r&",
                "cut-edges?root=r&"
            })
    void pagesAddUpToTheWhole(String query) {
        String url = Api.load("", STAR) + "/" + query;
        List<JsonNode> items = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = Api.get(url + "limit=1" + cursor).json();
            page.get("items").forEach(items::add);
            cursor = page.get("next").isNull()
                    ? null
                    : "&cursor=" + page.get("next").asString();
        }
        assertThat(items)
                .hasSizeGreaterThan(1)
                .containsExactlyElementsOf(Api.get(url).json().get("items"));
    }

    @Test
    void cursorHoldsForOneRequestOnOneVersionOfOneGraph() {
        String graph = Api.load("", STAR);
        String cursor = "cursor="
                + Api.get(graph + "/components?limit=1").json().get("next").asString();
        Api.get(graph + "/condensation?" + cursor).isProblem(400, "bad-request", "same request");
        Api.send("PUT", graph + "/edges?from=c&to=d");
        Api.get(graph + "/components?" + cursor).isProblem(409, "stale-cursor", "version 1");
        Api.send("DELETE", graph);
        Api.send("PUT", graph, STAR);
        Api.get(graph + "/components?" + cursor).isProblem(409, "stale-cursor", "version 0");
    }
}
