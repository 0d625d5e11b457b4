package dev.linchpin.format;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Jaeger's service dependencies: objects with a parent and a child, in an array that is bare or under "data". */
final class JaegerReader {
    private final JsonInput input;
    private final GraphBuilder builder;
    private @Nullable String parent;
    private @Nullable String child;
    private boolean hasData;

    private JaegerReader(JsonInput input, GraphBuilder builder) {
        this.input = input;
        this.builder = builder;
    }

    static void read(Reader text, GraphBuilder builder) throws IOException {
        JsonInput.readFile(text, builder.limits(), input -> new JaegerReader(input, builder).readAll());
    }

    private void readAll() {
        if (input.isArray()) {
            input.array(this::readCall);
            return;
        }
        input.object(field -> {
            if (field.equals("data")) {
                hasData = true;
                input.array(this::readCall);
            } else if (field.equals("errors")) {
                input.array(() -> {
                    throw input.refuse(
                            "Jaeger reports an error, so its dependencies may be incomplete. Fetch them again.");
                });
            } else {
                input.skip();
            }
        });
        if (!hasData) {
            throw input.refuse("there is no field 'data' with the dependencies.");
        }
    }

    private void readCall() {
        parent = null;
        child = null;
        input.object(field -> {
            switch (field) {
                case "parent" -> parent = input.vertex();
                case "child" -> child = input.vertex();
                default -> input.skip();
            }
        });
        if (parent == null || child == null) {
            throw input.refuse(
                    "a dependency needs a 'parent' and a 'child'. Upload the reply of Jaeger's /api/dependencies, not traces.");
        }
        builder.edge(parent, child);
    }
}
