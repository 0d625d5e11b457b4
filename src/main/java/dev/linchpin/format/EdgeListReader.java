package dev.linchpin.format;

import dev.linchpin.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Pattern;

/** One edge a line: two names, then any columns, which are ignored. SNAP and KONECT publish graphs this way. */
final class EdgeListReader {
    private static final Pattern HEADER = Pattern.compile(
            "(?i)(source|src|from|tail)(_?(node|vertex))?(_?id)? (target|dst|dest|destination|to|head)(_?(node|vertex))?(_?id)?");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Set<String> ARROWS = Set.of("->", "-->", "=>", "\u2192");
    private static final Set<String> NOT_NAMES = Set.of("#", "%", "--", "<-", "<->", "->", "-->", "=>", "\u2192");
    private static final String OVERRIDE =
            " To split at every space and take names as they stand, pass format=edgelist.";

    private EdgeListReader() {}

    static void read(Reader input, ReadOptions options, GraphBuilder builder) throws IOException {
        Rows rows = new Rows(input);
        boolean first = true;
        while (rows.next()) {
            if (Rows.isCommentMark(rows.firstCharacter(0))) {
                if (rows.line() == 1) {
                    readKonectKind(rows, builder);
                }
                continue;
            }
            if (!first || !isHeader(rows, options, builder)) {
                readEdge(rows, /* literally= */ options.format() != null, builder);
            }
            first = false;
        }
    }

    private static void readKonectKind(Rows rows, GraphBuilder builder) {
        String kind = rows.fields() > 1 && rows.field(0).equals("%") ? rows.field(1) : "";
        if (kind.equals("sym")) {
            builder.declareUndirected("it begins with '% sym'");
        } else if (kind.equals("bip")) {
            throw rows.refuse("marks a bipartite graph, whose two sides reuse the same numbers."
                    + " Give each side its own names and remove this line.");
        }
    }

    private static boolean isHeader(Rows rows, ReadOptions options, GraphBuilder builder) {
        if (options.header() != null) {
            return options.header();
        }
        String names = rows.fields() > 1 ? rows.field(0) + " " + rows.field(1) : "";
        boolean header = HEADER.matcher(names).matches();
        if (header) {
            builder.warn("Line %d, %s, was taken as a header. If it is an edge, pass header=false."
                    .formatted(rows.line(), Problem.quote(names)));
        }
        return header;
    }

    private static void readEdge(Rows rows, boolean literally, GraphBuilder builder) {
        if (rows.fields() < 2) {
            throw rows.refuse("has one column. An edge is two names with a space or a tab between them.");
        }
        String from = rows.field(0);
        String to = rows.field(1);
        if (!literally) {
            if (rows.fields() == 3 && ARROWS.contains(to)) {
                to = rows.field(2);
            } else {
                refuseIfAmbiguous(rows, from, to);
            }
        }
        builder.edge(from, to);
    }

    private static void refuseIfAmbiguous(Rows rows, String from, String to) {
        if (NOT_NAMES.contains(to)) {
            throw rows.refuse("has " + Problem.quote(to) + " where the second name should be." + OVERRIDE);
        }
        if (from.charAt(0) == '"' || to.charAt(0) == '"') {
            throw rows.refuse("has a quoted name. Send names that need quotes as JSON." + OVERRIDE);
        }
        boolean spaceInTabbedName = rows.fields() > 2
                && (rows.followsTab(1) ? !rows.followsTab(2) : rows.hasTabAfter(1))
                && !(NUMBER.matcher(from).matches() && NUMBER.matcher(to).matches());
        if (spaceInTabbedName) {
            throw rows.refuse("mixes tabs and spaces, so a name may hold a space. Send such names as JSON." + OVERRIDE);
        }
    }
}
