package dev.linchpin.format;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file; null leaves it to detection.
 *
 * @param header whether the first row of an edge list names the columns
 */
public record ReadOptions(
        @Nullable Format format,
        @Nullable Charset charset,
        @Nullable Boolean header,
        boolean undirected) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, false);
}
