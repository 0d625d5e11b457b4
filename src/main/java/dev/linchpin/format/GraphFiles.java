package dev.linchpin.format;

import java.io.IOException;
import java.io.InputStream;

/** Where every upload enters. */
public final class GraphFiles {
    private GraphFiles() {}

    /** Reads to the end of the stream, and refuses a graph that would need more than the given memory. */
    public static LoadedGraph read(InputStream bytes, ReadOptions options, long availableBytes) throws IOException {
        try (DecodedText text = DecodedText.open(bytes, options.charset())) {
            Format format = options.format() != null
                    ? options.format()
                    : FormatDetector.detect(text.opening(), text.endsWithinOpening());
            GraphBuilder builder = new GraphBuilder(options.undirected(), availableBytes);
            format.read(text, options, builder);
            return builder.build(format);
        }
    }
}
