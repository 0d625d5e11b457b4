package dev.linchpin.format;

import dev.linchpin.problem.Problem;
import java.io.IOException;
import java.io.Reader;

/** The DIMACS challenge format: "p kind n m", then "a u v" for an arc or "e u v" for an edge both ways. */
final class DimacsReader {
    private final Rows rows;
    private final GraphBuilder builder;
    private int vertices = -1;
    private int declared;
    private long arcs;
    private long twoWayEdges;

    private DimacsReader(Rows rows, GraphBuilder builder) {
        this.rows = rows;
        this.builder = builder;
    }

    static void read(Reader input, GraphBuilder builder) throws IOException {
        new DimacsReader(new Rows(input), builder).readAll();
    }

    private void readAll() throws IOException {
        long lastLine = 1;
        while (rows.next()) {
            lastLine = rows.line();
            String kind = rows.field(0);
            if (kind.equals("p")) {
                readProblem();
            } else if (kind.equals("a") || kind.equals("e")) {
                readEdge(kind.equals("e"));
            } else if (!kind.equals("c") && !kind.equals("n") && !Rows.isCommentMark(kind.charAt(0))) {
                throw rows.refuse("is not a DIMACS line, which begins with c, p, n, a or e.");
            }
        }
        if (vertices < 0) {
            throw Problem.badFile(lastLine, "the file ends without a line 'p KIND VERTICES EDGES'.");
        }
        long found = arcs + twoWayEdges;
        // Published undirected files disagree on whether an edge counts once or twice.
        if (found < declared && 2 * twoWayEdges != declared) {
            throw Problem.badFile(
                    lastLine,
                    "the file ends after %d of its %d edges. Upload all of it, or correct its 'p' line."
                            .formatted(found, declared));
        }
        if (found > declared) {
            builder.warn("The 'p' line declares %d edges, and the file has %d.".formatted(declared, found));
        }
    }

    private void readProblem() {
        if (vertices >= 0 || rows.fields() < 4) {
            throw rows.refuse("should be the only line of the form 'p KIND VERTICES EDGES'.");
        }
        vertices = rows.number(2, 0, Integer.MAX_VALUE);
        declared = rows.number(3, 0, Integer.MAX_VALUE);
        builder.numberedVertices(vertices);
    }

    private void readEdge(boolean bothWays) {
        if (vertices < 0) {
            throw rows.refuse(
                    "comes before any line 'p KIND VERTICES EDGES'. If this is an edge list, pass format=edgelist.");
        }
        if (rows.fields() < 3) {
            throw rows.refuse("needs two vertex numbers.");
        }
        if (bothWays ? arcs > 0 : twoWayEdges > 0) {
            throw rows.refuse("mixes 'a' and 'e' lines. Write each 'e' line as two 'a' lines.");
        }
        if (bothWays) {
            builder.declareUndirected("it has 'e' lines");
            twoWayEdges++;
        } else {
            arcs++;
        }
        builder.edge(rows.number(1, 1, vertices) - 1, rows.number(2, 1, vertices) - 1);
    }
}
