package dev.linchpin.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linchpin.graph.Edges;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.problem.ProblemDocument;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
    private static final List<String> PATH = List.of("1>2", "2>3");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3",
                "1\t2\r\n2\t3\r\n",
                "1 2\r2 3\r",
                "# title, here\n\n% more\n  1   2  \n2 3\n\n",
                "1 2 0.5 x\n2 3 1,5 y\n",
                "1 2 {'w': 1, 'c': 2}\n2 3 {'w': 1, 'c': 2}",
                "\uFEFF1 2\n\uFEFF2 3",
                "1 -> 2\n2 -> 3",
                "Source\tTarget\n1\t2\n2\t3",
                "% asym unweighted\n1 2\n2 3",
                "1 2\t7\n2 3\t9",
                "c comment\nc\np sp 3 2\na 1 2 5\nn 1 s\na 2 3 5\n",
                "p circuit.p 3 3\r\na 1 2 1 1\r\na 2 3 1 1\r\na 2 3 1 1",
                "{\"edges\": [[1, 2], [\"2\", 3]], \"vertices\": null}",
                "\uFEFF\n {\n\"vertices\": [3], \"edges\": [[1, 2], [2, 3]]}\n"
            })
    void readsTheSameGraphPlainZippedAndInEveryMarkedEncoding(String file) throws IOException {
        assertThat(edges(file.getBytes(UTF_8), ReadOptions.DETECT)).isEqualTo(PATH);
        assertThat(edges(gzip(file), ReadOptions.DETECT)).isEqualTo(PATH);
        String marked = file.startsWith("\uFEFF") ? file : "\uFEFF" + file;
        for (String charset : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertThat(edges(marked.getBytes(charset), ReadOptions.DETECT)).isEqualTo(PATH);
        }
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("a b\r\n\r\nc\r\n", 3, "one column"),
                Arguments.of("a b\nc # note", 2, "second name"),
                Arguments.of("New York\tBoston", 1, "tabs and spaces"),
                Arguments.of("Boston\tNew York", 1, "tabs and spaces"),
                Arguments.of("\"New York\" Boston", 1, "quoted"),
                Arguments.of("# cities\nNew York,Boston\nBoston,New York", 2, "delimited by ','"),
                Arguments.of("digraph g {\na -> b\n}", 1, "DOT"),
                Arguments.of("<?xml version=\"1.0\"?>\n<graphml a b>", 1, "XML"),
                Arguments.of("%%MatrixMarket matrix coordinate\n2 2 1\n1 2", 1, "Matrix Market"),
                Arguments.of("% bip unweighted\n1 1", 1, "bipartite"),
                Arguments.of("PK\3\4 x", 1, "zip"),
                Arguments.of("a b\nc\0 d", 2, "zero byte"),
                Arguments.of("a b\n" + "x".repeat(2 << 20), 2, "longer than"),
                Arguments.of("p sp 2 1\na 1 3", 2, "from 1 to 2"),
                Arguments.of("p sp 2 2\na 1 2", 2, "after 1 of its 2"),
                Arguments.of("p sp 2 2\na 1 2\ne 1 2", 3, "mixes"),
                Arguments.of("a 1 2\na 2 3\na 3 1", 1, "before any line 'p"),
                Arguments.of("{\"edges\": [\n[1, 2],\n[3]]}", 3, "exactly two"),
                Arguments.of("{\"nodes\": []}", 1, "unknown field"),
                Arguments.of("{edges: [[1, 2]]}", 1, "malformed JSON"),
                Arguments.of("{\"edges\": [[1, 2]", 1, "malformed JSON"),
                Arguments.of("[[1, 2], [2, 3]]", 1, "a JSON object"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void refusesWithLineAndCause(String file, int line, String cause) {
        assertRefused(file.getBytes(UTF_8), line, cause);
    }

    @Test
    void otherEncodingsMustBeNamed() throws IOException {
        byte[] file = ("a b\n".repeat(40_000) + "caf\u00e9 b").getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(file, 40_001, "charset=");
        assertThat(edges(file, new ReadOptions(null, StandardCharsets.ISO_8859_1, null, false)))
                .contains("caf\u00e9>b");
    }

    @Test
    void namesSurviveEveryBufferBoundary() throws IOException {
        List<String> expected = IntStream.range(0, 30_000)
                .mapToObj(i -> "\u65e5" + i + ">\uD83D\uDE00" + i)
                .sorted()
                .toList();
        assertThat(edges(String.join("\r\n", expected).replace('>', ' ').getBytes(UTF_8), ReadOptions.DETECT))
                .isEqualTo(expected);
    }

    @Test
    void gzipIsReadWholeOrNotAtAll() throws IOException {
        InputStream twoMembers = new SequenceInputStream(
                new ByteArrayInputStream(gzip("1 2\n")), new ByteArrayInputStream(gzip("2 3\n")));
        assertThat(GraphFiles.read(twoMembers, ReadOptions.DETECT).graph().edgeCount())
                .isEqualTo(2);
        byte[] zipped = gzip("1 2\n2 3\n");
        assertRefused(Arrays.copyOf(zipped, zipped.length - 6), 1, "cut short");
    }

    @Test
    void optionsOverrideDetection() throws IOException {
        assertThat(edges("a,b \"c".getBytes(UTF_8), new ReadOptions(Format.EDGE_LIST, null, null, false)))
                .containsExactly("a,b>\"c");
        assertThat(edges("from to".getBytes(UTF_8), new ReadOptions(null, null, false, false)))
                .containsExactly("from>to");
        assertThat(edges("x y\na b".getBytes(UTF_8), new ReadOptions(null, null, true, true)))
                .containsExactly("a>b", "b>a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"% sym unweighted\n1 2", "p edge 2 1\ne 1 2"})
    void fileThatCallsItselfUndirectedIsLoadedBothWays(String file) throws IOException {
        assertThat(edges(file.getBytes(UTF_8), ReadOptions.DETECT)).containsExactly("1>2", "2>1");
        assertThat(read(file.getBytes(UTF_8), ReadOptions.DETECT).report().warnings())
                .singleElement()
                .asString()
                .contains("undirected");
    }

    @Test
    void dimacsDeclaresItsVerticesWithinReason() throws IOException {
        assertThat(read("p sp 5 1\na 1 2".getBytes(UTF_8), ReadOptions.DETECT)
                        .graph()
                        .vertexCount())
                .isEqualTo(5);
        assertThatThrownBy(() -> read("p sp 2000000000 0".getBytes(UTF_8), ReadOptions.DETECT))
                .extracting("code")
                .isEqualTo(Code.OUT_OF_CAPACITY);
    }

    private static void assertRefused(byte[] file, long line, String cause) {
        ProblemDocument problem = catchThrowableOfType(Problem.class, () -> read(file, ReadOptions.DETECT))
                .document();
        assertThat(problem.detail()).contains(cause);
        assertThat(problem)
                .extracting(ProblemDocument::code, ProblemDocument::line)
                .containsExactly("bad-graph-file", line);
    }

    private static LoadedGraph read(byte[] file, ReadOptions options) throws IOException {
        return GraphFiles.read(new ByteArrayInputStream(file), options);
    }

    private static List<String> edges(byte[] file, ReadOptions options) throws IOException {
        LoadedGraph loaded = read(file, options);
        return Arrays.stream(loaded.graph().edges())
                .mapToObj(edge -> loaded.names().name(Edges.from(edge)) + ">"
                        + loaded.names().name(Edges.to(edge)))
                .sorted()
                .toList();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
