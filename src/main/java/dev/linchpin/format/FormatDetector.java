package dev.linchpin.format;

import dev.linchpin.problem.Problem;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the format from the opening of a file. Nearly any text parses as an edge list, so the look-alikes go first. */
final class FormatDetector {
    private static final Pattern JSON =
            Pattern.compile("\\s*(\\{\\s*([\"}]|\\z)|\\{\\s|\\{\\S+:|\\[\\s*([\\[{\"\\]]|\\z))");
    private static final Pattern DIMACS_COMMENT = Pattern.compile("c(\\s.*)?");
    private static final Pattern DIMACS_PROBLEM = Pattern.compile("p\\s+\\S+\\s+\\d+\\s+\\d+");
    private static final Pattern DIMACS_ENTRY = Pattern.compile("[aen]\\s+\\d+\\s+\\S.*");
    private static final Pattern DIMACS_ARC = Pattern.compile("a\\s+\\d+\\s+\\d+(\\s.*)?");
    /** Two numbers, or two names and an attribute dictionary: commas after these separate nothing. */
    private static final Pattern PLAIN_PAIR = Pattern.compile("\\d+\\s+\\d+(\\s.*)?|\\S+\\s+\\S+\\s+\\{.*");

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("DOT", "(?i)(strict\\s+)?(digraph\\b.*|graph\\b.*\\{.*)|/\\*.*|//\\s.*"),
            new Foreign("XML, such as GraphML", "<(\\?xml|!--|!DOCTYPE|graphml|gexf|html).*"),
            new Foreign("GML", "(?i)graph(\\s*\\[.*)?|Creator\\s+\".*"),
            new Foreign("Pajek", "(?i)\\*(vertices|network)\\b.*"),
            new Foreign("a Mermaid diagram", "(graph|flowchart)\\s+(TB|TD|BT|LR|RL);?"),
            new Foreign("a form upload (use curl -T, not -F)", "--[-\\w]{16,}"));

    private record Foreign(String name, Pattern firstLine) {
        Foreign(String name, String firstLine) {
            this(name, Pattern.compile(firstLine));
        }
    }

    private FormatDetector() {}

    static Format detect(String opening, boolean complete) {
        if ((complete && opening.isBlank()) || JSON.matcher(opening).lookingAt()) {
            return Format.JSON;
        }
        if (opening.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
            throw unreadable(1, "Matrix Market");
        }
        String wholeLines = complete ? opening : opening.substring(0, opening.lastIndexOf('\n') + 1);
        List<String> lines = wholeLines.lines().map(String::strip).toList();
        List<String> rows = lines.stream()
                .filter(line -> !line.isEmpty() && !Rows.isCommentMark(line.charAt(0)))
                .toList();
        if (rows.isEmpty()) {
            return Format.EDGE_LIST;
        }
        if (isDimacs(rows, complete)) {
            return Format.DIMACS;
        }
        int firstRow = lines.indexOf(rows.get(0)) + 1;
        for (Foreign foreign : FOREIGN) {
            if (foreign.firstLine().matcher(rows.get(0)).matches()) {
                throw unreadable(firstRow, foreign.name());
            }
        }
        for (String delimiter : List.of(",", ";", "|")) {
            if (rows.stream()
                    .allMatch(row ->
                            row.contains(delimiter) && !PLAIN_PAIR.matcher(row).matches())) {
                throw unreadable(firstRow, "a table delimited by '" + delimiter + "'");
            }
        }
        return Format.EDGE_LIST;
    }

    private static boolean isDimacs(List<String> rows, boolean complete) {
        List<String> entries = rows.stream()
                .filter(row -> !DIMACS_COMMENT.matcher(row).matches())
                .toList();
        if (entries.isEmpty()) {
            return !complete;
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

    private static Problem unreadable(int line, String kind) {
        return Problem.badFile(
                line,
                "this looks like " + kind + ", which cannot be read. Upload native JSON, DIMACS or a"
                        + " whitespace edge list; if it is an edge list, pass format=edgelist.");
    }
}
