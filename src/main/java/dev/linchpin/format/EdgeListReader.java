package dev.linchpin.format;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One edge a line: two names, then any columns, which are ignored. SNAP and KONECT publish graphs this way. */
public final class EdgeListReader {
    /** A first line that turns off all guessing. */
    public static final String LITERAL_MARK = "# Edge list: names stand as written, and there is no header.";

    private static final Pattern SNAP_COUNTS = Pattern.compile("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d{1,18})\\s*");

    private final Rows rows;
    private final ReadOptions options;
    private final GraphBuilder builder;
    private final boolean literally;
    private long declaredEdges;

    private EdgeListReader(Rows rows, boolean literally, ReadOptions options, GraphBuilder builder) {
        this.rows = rows;
        this.literally = literally;
        this.options = options;
        this.builder = builder;
    }

    static void read(Reader input, Opening opening, ReadOptions options, GraphBuilder builder) throws IOException {
        boolean marked = opening.text().startsWith(LITERAL_MARK);
        EdgeListReader reader =
                new EdgeListReader(new Rows(input), marked || options.format() != null, options, builder);
        List<TableRow> sample = opening.rows().stream()
                .limit(TableReader.SAMPLE_ROWS)
                .map(row -> new TableRow(0, Rows.words(row)))
                .toList();
        int header = marked ? NONE : TableLayout.findHeader(sample, options.table());
        boolean endsComeFirst = header == NONE
                || ColumnNames.endsIn(sample.get(header).cells()).equals(List.of(new ColumnNames.Ends(0, 1)));
        if (options.table().namesColumns() || !endsComeFirst) {
            TableReader.read(reader.asTable(), options.table(), builder);
            return;
        }
        if (!reader.literally) {
            LookAlikes.refuseWords(opening);
        }
        reader.readEdges(header == NONE && Boolean.TRUE.equals(options.table().header()) ? 0 : header);
        if (header == NONE && options.table().header() == null && !reader.literally && standsAboveNumbers(sample)) {
            builder.warn("The first row, %s, was taken as an edge. If it is a header, pass header=true."
                    .formatted(sample.get(0).quoted()));
        }
    }

    private static boolean standsAboveNumbers(List<TableRow> sample) {
        return sample.size() > 1
                && !TableRow.isNumber(sample.get(0).cell(0))
                && sample.stream()
                        .skip(1)
                        .allMatch(row -> TableRow.isNumber(row.cell(0)) && TableRow.isNumber(row.cell(1)));
    }

    /** The header is counted among the rows from 0, or is NONE. */
    private void readEdges(int header) throws IOException {
        long edges = -1L - header;
        while (nextRow(edges <= 0)) {
            if (++edges > 0 && literally) {
                EdgeLine.readLiterally(rows, builder);
            } else if (edges > 0) {
                EdgeLine.read(rows, builder);
            } else if (edges == 0 && (header > 0 || options.table().header() == null)) {
                builder.warn("Line %d, %s, was taken as a header%s. If it is an edge, pass header=false."
                        .formatted(
                                rows.line(),
                                Problem.quote(rows.text()),
                                header > 0 ? ", and what is above it as a title" : ""));
            }
        }
        if (edges < declaredEdges) {
            builder.warn("A comment declares %d edges, and the file has %d. Check that it is whole."
                    .formatted(declaredEdges, edges));
        }
    }

    private boolean nextRow(boolean atTheTop) throws IOException {
        while (rows.next()) {
            if (!Rows.isCommentMark(rows.firstCharacter(0))) {
                return true;
            }
            if (atTheTop) {
                readComment();
            }
        }
        return false;
    }

    private void readComment() {
        String konectKind = rows.fields() > 1 && rows.field(0).equals("%") ? rows.field(1) : "";
        Matcher counts = SNAP_COUNTS.matcher(rows.text());
        if (konectKind.equals("sym")) {
            builder.declareUndirected("it begins with '% sym'");
        } else if (konectKind.equals("bip")) {
            throw rows.refuse("marks a bipartite graph, whose two sides reuse the same numbers."
                    + " Give each side its own names and remove this line.");
        } else if (rows.text().startsWith("# Undirected graph") && options.undirected() == null) {
            builder.declareUndirected("a comment says so; undirected=false overrules it");
        } else if (counts.matches()) {
            declaredEdges = Long.parseLong(counts.group(1));
        }
    }

    private Iterator<TableRow> asTable() {
        Supplier<Optional<TableRow>> next = () -> {
            try {
                return nextRow(builder.vertexCount() == 0)
                        ? Optional.of(new TableRow(rows.line(), Rows.words(rows.text())))
                        : Optional.empty();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return Stream.generate(next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }
}
