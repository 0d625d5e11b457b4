package dev.linchpin.format.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linchpin.format.Format;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tools.jackson.core.exc.JacksonIOException;

/** A graph in one format, checked before a byte is written. */
public final class Export {
    private final GraphSnapshot graph;
    private final Format format;
    private final List<String> losses = new ArrayList<>();

    /** Refuses what the format cannot hold. If lossy, it may leave out isolated vertices or number the vertices. */
    public Export(GraphSnapshot graph, Format format, boolean lossy) {
        this.graph = graph;
        this.format = format;
        BitSet isolated = graph.isolated();
        boolean edgesAlone = format == Format.EDGE_LIST || format == Format.JAEGER;
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (!(edgesAlone && isolated.get(v)) && !canName(graph.name(v))) {
                throw refusal("cannot hold the name " + Problem.quote(graph.name(v)) + ".");
            }
        }
        if (edgesAlone && !isolated.isEmpty()) {
            losses.add("leaves out the vertices without edges, of which there are " + isolated.cardinality());
        }
        if ((format == Format.DIMACS || format == Format.MATRIX_MARKET) && !graph.isNumbered()) {
            losses.add("replaces the names by numbers from 1, in the order of the JSON export");
        }
        if (!lossy && !losses.isEmpty()) {
            throw refusal(losses.get(0) + ". To accept that, pass lossy=true.");
        }
    }

    /** In ASCII, and without any of the user's text. */
    public List<String> warnings() {
        return losses.stream().map(loss -> "This format " + loss + ".").toList();
    }

    /** Leaves the stream open. */
    public void writeTo(OutputStream target) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(target, UTF_8), 1 << 16);
        try {
            switch (format) {
                case JSON -> JsonWriters.writeNative(graph, out);
                case NODE_LINK -> JsonWriters.writeNodeLink(graph, out);
                case JAEGER -> JsonWriters.writeJaeger(graph, out);
                case EDGE_LIST -> LineWriters.writeEdgeList(graph, out);
                case CSV -> LineWriters.writeCsv(graph, out);
                case DIMACS -> LineWriters.writeDimacs(graph, out);
                case MATRIX_MARKET -> LineWriters.writeMatrixMarket(graph, out);
                case DOT -> DotWriter.write(graph, out);
                case GRAPHML -> GraphMlWriter.write(graph, out);
            }
        } catch (JacksonIOException e) {
            throw e.getCause();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
    }

    private boolean canName(String name) {
        return switch (format) {
            case JSON, NODE_LINK, JAEGER, DIMACS, MATRIX_MARKET -> true;
            case CSV, DOT -> name.indexOf(0) < 0;
            case GRAPHML -> GraphMlWriter.canHold(name);
            case EDGE_LIST -> LineWriters.isOneWord(name);
        };
    }

    private Problem refusal(String cause) {
        return new Problem(
                Code.FORMAT_LIMIT, "The format " + format.text() + " " + cause + " json and node-link hold any graph.");
    }
}
