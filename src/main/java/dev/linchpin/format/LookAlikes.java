package dev.linchpin.format;

import dev.linchpin.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text that would split into names, but is no list of edges. */
final class LookAlikes {
    private static final Pattern WORD = Pattern.compile("\\p{L}++[.,!?]?");
    private static final Pattern BIT_SEPARATOR = Pattern.compile("[\\s,;|]++");
    private static final Map<String, Pattern> FIRST_LINES = Map.of(
            "GML", Pattern.compile("(?i)graph(\\s*+\\[.*)?|Creator\\s++\".*"),
            "Pajek", Pattern.compile("(?i)\\*(vertices|network)\\b.*"),
            "a Mermaid diagram", Pattern.compile("(graph|flowchart)\\s++(TB|TD|BT|LR|RL);?"),
            "a Markdown table", Pattern.compile("\\|\\s.*\\s\\|"),
            "XML that is not GraphML", Pattern.compile("<[\\w:]++(\\s++[\\w:]++=[\"'].*|><.*)"),
            "a PDF document", Pattern.compile("\\d++ \\d++ obj\\b.*"));

    /** Around a file that could be read without it. */
    private static final Map<String, Pattern> WRAPPINGS = Map.of(
            "a form upload (use curl -T, not -F)", Pattern.compile("--[-\\w]{16,}"),
            "a Markdown code block (remove its fences)", Pattern.compile("(```|~~~)\\w*+"),
            "a build log (have the tool write a file)", Pattern.compile("\\[(INFO|WARNING|ERROR)].*"),
            "a terminal's output (turn its colours off)", Pattern.compile("\\e\\[.*"));

    private LookAlikes() {}

    static void refuseWrapping(Opening opening, List<String> rows) {
        refuseFirstLine(WRAPPINGS, opening, rows);
        if (rows.size() > 1 && rows.get(0).startsWith("//") && rows.get(1).matches("[\\[{]\\s*+([\\[{\"].*)?")) {
            throw unreadable(opening, rows, "JSON with a comment (remove that)");
        }
    }

    static void refuse(Opening opening, List<String> rows) {
        refuseFirstLine(FIRST_LINES, opening, rows);
        if (rows.size() > 2 && rows.stream().allMatch(row -> isBits(row, rows.size()))) {
            throw unreadable(opening, rows, "an adjacency matrix");
        }
    }

    /** For text that no delimiter divides. */
    static void refuseWords(Opening opening) {
        List<String> rows = opening.rows();
        List<List<String>> words = rows.stream()
                .filter(row -> row.chars().noneMatch(c -> "{#>\"".indexOf(c) >= 0))
                .map(Rows::words)
                .toList();
        if (2 * words.stream().filter(LookAlikes::isSentence).count() > rows.size()) {
            throw unreadable(opening, rows, "prose");
        }
        if (words.stream()
                        .mapToInt(List::size)
                        .filter(size -> size > 1)
                        .distinct()
                        .count()
                > 3) {
            throw unreadable(opening, rows, "an adjacency list, with rows of many lengths");
        }
    }

    private static void refuseFirstLine(Map<String, Pattern> kinds, Opening opening, List<String> rows) {
        for (Map.Entry<String, Pattern> kind : kinds.entrySet()) {
            if (!rows.isEmpty() && kind.getValue().matcher(rows.get(0)).matches()) {
                throw unreadable(opening, rows, kind.getKey());
            }
        }
    }

    private static boolean isBits(String row, int count) {
        String[] cells = BIT_SEPARATOR.split(row, -1);
        return cells.length == count && Stream.of(cells).allMatch(cell -> cell.equals("0") || cell.equals("1"));
    }

    private static boolean isSentence(List<String> words) {
        return words.size() > 4
                && words.stream().limit(5).allMatch(word -> WORD.matcher(word).matches());
    }

    private static Problem unreadable(Opening opening, List<String> rows, String kind) {
        return Problem.badFile(
                opening.lineOf(rows.get(0)),
                "this looks like " + kind + ", which cannot be read. Upload an edge"
                        + " list, CSV, DOT, GraphML, JSON, DIMACS or Matrix Market; if it is an edge list, pass format=edgelist.");
    }
}
