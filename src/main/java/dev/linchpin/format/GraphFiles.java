package dev.linchpin.format;

import dev.linchpin.limit.Limit;
import dev.linchpin.limit.Limits;
import dev.linchpin.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.LongConsumer;

/** Where every upload enters. */
public final class GraphFiles {
    private GraphFiles() {}

    /** Reads to the end of the stream. The last argument is told the memory needed so far, and may refuse it. */
    public static LoadedGraph read(InputStream bytes, ReadOptions options, Limits limits, LongConsumer memory)
            throws IOException {
        GraphBuilder builder = new GraphBuilder(Boolean.TRUE.equals(options.undirected()), limits, memory);
        InputStream unzipped = Compression.unwrap(limits.bound(Limit.UPLOAD_BYTES, bytes));
        try (DecodedText text =
                new DecodedText(limits.bound(Limit.UPLOAD_BYTES, unzipped), options.charset(), builder::warn)) {
            Opening opening = text.opening();
            Format format =
                    options.format() != null ? options.format() : FormatDetector.detect(opening, options.table());
            requireOptionsFit(format, options);
            Reader lines = new LineFeeds(text);
            Reader quoting = opening.endsLinesWithReturns() ? lines : text;
            switch (format) {
                case JSON -> NativeJsonReader.read(text, builder);
                case EDGE_LIST -> EdgeListReader.read(lines, opening, options, builder);
                case CSV -> DelimitedRows.read(quoting, opening, options.table(), builder);
                case DOT -> DotReader.read(quoting, builder);
                case GRAPHML -> GraphMlReader.read(text, opening, options.labels(), builder);
                case NODE_LINK -> NodeLinkReader.read(text, builder);
                case JAEGER -> JaegerReader.read(text, builder);
                case DIMACS -> DimacsReader.read(lines, builder);
                case MATRIX_MARKET -> MatrixMarketReader.read(lines, builder);
            }
            return builder.build(format);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static LoadedGraph read(InputStream bytes, ReadOptions options) throws IOException {
        return read(bytes, options, Limits.DEFAULT, needed -> {});
    }

    private static void requireOptionsFit(Format format, ReadOptions options) {
        if (format != Format.CSV
                && (options.table().delimiter() != null
                        || (format != Format.EDGE_LIST && options.table().namesColumns()))) {
            throw Problem.badRequest("delimiter, fromColumn and toColumn are for tables, and this file is read as "
                    + format.text() + ". Leave them out, or pass format=csv.");
        }
        if (format != Format.GRAPHML && options.labels() != null) {
            throw Problem.badRequest(
                    "labels is for GraphML, and this file is read as " + format.text() + ". Leave it out.");
        }
    }
}
