package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MetricsTest {
    @Test
    void metersAddUpTheReports() {
        String graph = Api.load("engine=recompute", "a b\nb a\nb c");
        long scanned = Api.send("DELETE", graph + "/edges?from=b&to=a")
                        .json()
                        .at("/cost/edgesScanned")
                        .asLong()
                + Api.send("PUT", graph + "/edges?from=c&to=a")
                        .json()
                        .at("/cost/edgesScanned")
                        .asLong();
        Api.get(graph + "/connectivity");
        Api.post(graph + "/queries", "{'queries': [{'query': 'connectivity'}]}");

        JsonNode metrics = Api.get(graph + "/metrics")
                .has("{'updates': 2, 'rebuilds': 2, 'splits': 1, 'merges': 1, 'vertices': 3, 'edgesScanned': 5}")
                .json();
        assertThat(scanned).isEqualTo(5);
        assertThat(metrics.at("/queries/connectivity/count").asInt()).isEqualTo(2);
        assertThat(metrics.at("/lockWait/write/count").asInt()).isEqualTo(2);
        assertThat(metrics.at("/updateHistogram/21/count").asInt()).isEqualTo(2);
        assertThat(metrics.get("memoryBytes").asLong()).isPositive();
        assertThat(scrape(graph))
                .contains(
                        "linchpin_update_seconds_count{engine=recompute} 2",
                        "linchpin_edges_scanned_total{engine=recompute} 5.0",
                        "linchpin_rebuilds_total{engine=recompute} 2.0",
                        "linchpin_splits_total{engine=recompute} 1.0",
                        "linchpin_merges_total{engine=recompute} 1.0",
                        "linchpin_vertices{engine=recompute} 3.0",
                        "linchpin_edges{engine=recompute} 3.0",
                        "linchpin_components{engine=recompute} 1.0",
                        "linchpin_query_seconds_count{engine=recompute,query=connectivity} 2",
                        "linchpin_lock_wait_seconds_count{engine=recompute,mode=write} 2")
                .anyMatch(line -> line.startsWith("linchpin_update_seconds_bucket{engine=recompute,le=1.0E-6}"))
                .anyMatch(line -> line.startsWith("linchpin_memory_bytes{"));
    }

    @Test
    void metersGoWithTheirGraph() {
        String graph = Api.load("engine=recompute", "a b");
        Api.get(graph + "/connectivity");
        Api.send("PUT", graph + "?replace=true", "a b\nb c");
        assertThat(scrape(graph))
                .contains("linchpin_edges{engine=auto} 2.0")
                .noneMatch(line -> line.contains("recompute"));
        Api.send("DELETE", graph);
        assertThat(scrape(graph)).isEmpty();
    }

    /** The graph's lines, without its name and without quotes. */
    private static List<String> scrape(String graph) {
        String tag = ",graph=\"" + graph.substring(graph.lastIndexOf('/') + 1) + "\"";
        return Api.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.contains(tag))
                .map(line -> line.replace(tag, "").replace("\"", ""))
                .toList();
    }
}
