package dev.linchpin.format;

import dev.linchpin.limit.Limit;
import dev.linchpin.limit.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Where every upload enters. */
public final class GraphFiles {
    private GraphFiles() {}

    /** Reads to the end of the stream. The last argument is told the memory needed so far, and may refuse it. */
    public static LoadedGraph read(InputStream bytes, ReadOptions options, Limits limits, LongConsumer memory)
            throws IOException {
        InputStream unzipped = Compression.unwrap(limits.bound(Limit.UPLOAD_BYTES, bytes));
        try (DecodedText text = new DecodedText(limits.bound(Limit.UPLOAD_BYTES, unzipped), options.charset())) {
            Format format = options.format() != null
                    ? options.format()
                    : FormatDetector.detect(text.opening(), text.endsWithinOpening());
            GraphBuilder builder = new GraphBuilder(options.undirected(), limits, memory);
            format.read(text, options, builder);
            return builder.build(format);
        }
    }

    public static LoadedGraph read(InputStream bytes, ReadOptions options) throws IOException {
        return read(bytes, options, Limits.DEFAULT, needed -> {});
    }
}
