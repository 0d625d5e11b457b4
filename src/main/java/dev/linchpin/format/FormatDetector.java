package dev.linchpin.format;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the format from the opening of a file. Nearly any text parses as an edge list, so the look-alikes go first. */
final class FormatDetector {
    private static final Pattern JSON =
            Pattern.compile("\\s*+(\\{\\s*+([\"}]|\\z)|\\{\\s|\\{\\S+:|\\[\\s*+([\\[{\"\\]]|\\z))");
    private static final Pattern XML = Pattern.compile("\\s*+<(\\?xml|!--|!DOCTYPE|(\\w{1,20}:)?graphml|gexf|html)");
    private static final Pattern DOT_COMMENT = Pattern.compile("/\\*.*|//(\\s.*)?");
    private static final Pattern DOT_FIRST = Pattern.compile("(?i)(strict\\s++)?digraph(\\s.*)?");
    private static final Pattern DOT_HEAD = Pattern.compile(
            "(?im)^[ \\t]*+(strict\\s++)?(di)?graph\\b\\s*+(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s{]*+)\\s*+\\{");
    private static final Pattern DIMACS_COMMENT = Pattern.compile("c(\\s.*)?");
    private static final Pattern DIMACS_PROBLEM = Pattern.compile("p\\s++\\S++\\s++\\d++\\s++\\d++");
    private static final Pattern DIMACS_ENTRY = Pattern.compile("[aen]\\s++\\d++\\s++\\S.*");
    private static final Pattern DIMACS_ARC = Pattern.compile("a\\s++\\d++\\s++\\d++(\\s.*)?");

    private FormatDetector() {}

    static Format detect(Opening opening, ReadOptions.Table table) {
        String text = opening.text();
        if (table.delimiter() != null) {
            return Format.CSV;
        }
        if (opening.complete() && text.isBlank()) {
            return table.namesColumns() ? Format.CSV : Format.JSON;
        }
        if (JSON.matcher(text).lookingAt()) {
            return JsonKinds.detect(text);
        }
        if (XML.matcher(text).lookingAt()) {
            return Format.GRAPHML;
        }
        if (text.startsWith(EdgeListReader.LITERAL_MARK)) {
            return Format.EDGE_LIST;
        }
        if (opening.wholeLines().lines().limit(5).anyMatch(MatrixMarketReader::isBanner)) {
            return Format.MATRIX_MARKET;
        }
        List<String> rows = opening.rows();
        if (isDimacs(rows, opening.complete())) {
            return Format.DIMACS;
        }
        LookAlikes.refuseWrapping(opening, rows);
        if (Delimiters.underAHeader(opening, table) != null) {
            return Format.CSV;
        }
        if (isDot(opening, rows)) {
            return Format.DOT;
        }
        if (rows.isEmpty()) {
            return Format.EDGE_LIST;
        }
        LookAlikes.refuse(opening, rows);
        return Delimiters.ofBareRows(opening) != null ? Format.CSV : Format.EDGE_LIST;
    }

    /** Below a title too, where the DOT reader then says what is wrong. */
    private static boolean isDot(Opening opening, List<String> rows) {
        return DOT_HEAD.matcher(opening.text()).find()
                || (!rows.isEmpty()
                        && (DOT_COMMENT.matcher(rows.get(0)).matches()
                                || DOT_FIRST.matcher(rows.get(0)).matches()));
    }

    private static boolean isDimacs(List<String> rows, boolean complete) {
        List<String> entries = rows.stream()
                .filter(row -> !DIMACS_COMMENT.matcher(row).matches())
                .toList();
        if (entries.isEmpty()) {
            return !complete && rows.stream().anyMatch(row -> Rows.words(row).size() != 2);
        }
        if (DIMACS_PROBLEM.matcher(entries.get(0)).matches()) {
            return entries.size() == 1 || DIMACS_ENTRY.matcher(entries.get(1)).matches();
        }
        // Arcs without a problem line, or below a title: the DIMACS reader says what is wrong.
        return entries.size() > 2
                && entries.stream()
                        .skip(2)
                        .allMatch(row -> DIMACS_ARC.matcher(row).matches());
    }
}
