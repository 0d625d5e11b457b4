package dev.linchpin.format;

import java.io.IOException;
import java.io.Reader;

/** The form {"vertices": [...], "edges": [[from, to], ...]}. */
final class NativeJsonReader {
    private NativeJsonReader() {}

    static void read(Reader text, GraphBuilder builder) throws IOException {
        JsonInput.readFile(
                text,
                builder.limits(),
                input -> input.object(field -> {
                    switch (field) {
                        case "vertices" -> input.array(() -> builder.vertex(input.vertex()));
                        case "edges" -> input.array(() -> input.edge(builder::edge));
                        default -> throw input.unknownField(field, "vertices and edges");
                    }
                }));
    }
}
