package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class FilesTest {
    private static final String GRAPH =
            Api.load("", "{\"vertices\": [\"lone\"], \"edges\": [[\"a\", \"b\"], [\"b\", \"a\"]]}");

    @Test
    void exportThatWouldLoseSomethingMustBeAskedForAndSaysSo() {
        Map.of("edgelist", "without edges", "jaeger", "without edges", "dimacs", "numbers", "mtx", "numbers")
                .forEach((format, loss) -> {
                    Api.get(GRAPH + "/export?format=" + format).isProblem(422, "format-limit", loss);
                    assertThat(Api.get(GRAPH + "/export?lossy=true&format=" + format)
                                    .header("Linchpin-Warning"))
                            .contains(loss);
                });
        Api.get(Api.load("", "a b,c") + "/export?lossy=true&format=edgelist").isProblem(422, "format-limit", "'a b'");
    }

    @Test
    void dotCanGroupComponents() {
        Response dot = Api.get(GRAPH + "/export?format=dot&group=components");
        assertThat(dot.text())
                .containsOnlyOnce("subgraph")
                .containsIgnoringWhitespaces("subgraph cluster_0 { \"a\"; \"b\"; }");
        assertThat(dot.header("Content-Type")).startsWith("text/vnd.graphviz");
        Api.get(GRAPH + "/export?group=components").isProblem(400, "bad-request", "format=dot");
    }

    @Test
    void tableOptionsReachTheReader() {
        Api.get(Api.load("delimiter=tab&fromColumn=3&toColumn=1&header=false", "a\tx\tb c") + "/export")
                .has("{'edges': [['b c', 'a']]}");
        Api.send("PUT", Api.freshPath() + "?fromColumn=1", "a,b").isProblem(400, "bad-request", "Give both");
        Api.send("PUT", Api.freshPath() + "?delimiter=ab", "a,b").isProblem(400, "bad-request", "one character");
        Api.send("PUT", Api.freshPath() + "?fromColumn=1&toColumn=2", "digraph {}")
                .isProblem(400, "bad-request", "for tables");
    }
}
