package dev.linchpin.format;

import java.util.List;

/**
 * The first characters of a file, from which its format is told.
 *
 * @param complete whether that is all of it
 */
record Opening(String text, boolean complete) {
    /** Without a last line that is cut short, and with line feeds alone. */
    String wholeLines() {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace("\n\uFEFF", "\n");
        return complete ? lines : lines.substring(0, lines.lastIndexOf('\n') + 1);
    }

    /** The stripped lines that are neither blank nor comments. */
    List<String> rows() {
        return wholeLines()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !Rows.isCommentMark(line.charAt(0)))
                .toList();
    }

    int lineOf(String row) {
        return wholeLines().lines().map(String::strip).toList().indexOf(row) + 1;
    }

    /** If so, a carriage return between quotes is a line ending too. Otherwise it is part of a name. */
    boolean endsLinesWithReturns() {
        int carriageReturn = text.indexOf('\r');
        return carriageReturn >= 0 && text.lastIndexOf('\n', carriageReturn) < 0;
    }
}
