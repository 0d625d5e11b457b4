package dev.linchpin.format.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.linchpin.format.ColumnNames;
import dev.linchpin.format.EdgeListReader;
import dev.linchpin.format.FormulaGuard;
import dev.linchpin.graph.Edges;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** The formats that have one edge a line. */
final class LineWriters {
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w.@:/+-]*+");
    private static final Set<String> OPEN_OTHER_FORMATS = Set.of("graph", "digraph", "flowchart", "strict");

    /** Quotes keep padding from being dropped, a hash from starting a comment, and a semicolon from starting a cell. */
    private static final QuoteStrategy UNLESS_PLAIN = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return !PLAIN.matcher(value).matches();
        }
    };

    private LineWriters() {}

    static boolean isOneWord(String name) {
        return "#%\uFEFF".indexOf(name.charAt(0)) < 0 && name.chars().noneMatch(c -> c <= ' ');
    }

    static void writeEdgeList(GraphSnapshot graph, Writer out) throws IOException {
        if (graph.names().anyMatch(LineWriters::invitesAGuess)) {
            out.write(EdgeListReader.LITERAL_MARK + "\n");
        }
        writeEdges(graph, graph::name, out);
    }

    /** A vertex without edges has a row with an empty target. */
    static void writeCsv(GraphSnapshot graph, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(UNLESS_PLAIN)
                .build(out);
        csv.writeRecord("source", "target");
        graph.forEachEdge((from, to) -> csv.writeRecord(FormulaGuard.add(from), FormulaGuard.add(to)));
        graph.isolated().stream().forEach(v -> csv.writeRecord(FormulaGuard.add(graph.name(v)), ""));
        csv.flush();
    }

    static void writeDimacs(GraphSnapshot graph, Writer out) throws IOException {
        out.write("p sp " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        IntFunction<String> number = numbers(graph);
        for (int i = 0; i < graph.edgeCount(); i++) {
            out.write("a " + number.apply(Edges.from(graph.edge(i))) + " " + number.apply(Edges.to(graph.edge(i)))
                    + " 1\n");
        }
    }

    static void writeMatrixMarket(GraphSnapshot graph, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix coordinate pattern general\n");
        out.write(graph.vertexCount() + " " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        writeEdges(graph, numbers(graph), out);
    }

    private static boolean invitesAGuess(String name) {
        return !PLAIN.matcher(name).matches()
                || (!Character.isDigit(name.charAt(0))
                        && (ColumnNames.isKnown(name) || OPEN_OTHER_FORMATS.contains(name.toLowerCase(Locale.ROOT))));
    }

    private static IntFunction<String> numbers(GraphSnapshot graph) {
        return graph.isNumbered() ? graph::name : v -> Integer.toString(v + 1);
    }

    private static void writeEdges(GraphSnapshot graph, IntFunction<String> nameOf, Writer out) throws IOException {
        for (int i = 0; i < graph.edgeCount(); i++) {
            out.write(nameOf.apply(Edges.from(graph.edge(i))) + " " + nameOf.apply(Edges.to(graph.edge(i))) + "\n");
        }
    }
}
