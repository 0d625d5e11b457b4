package dev.linchpin.format;

import dev.linchpin.graph.Edges;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** The form {"vertices": [...], "edges": [[from, to], ...]}. */
public final class NativeJson {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private NativeJson() {}

    static void read(Reader text, GraphBuilder builder) throws IOException {
        JsonInput.readFile(text, builder.limits(), (input, field) -> {
            switch (field) {
                case "vertices" -> input.array(() -> builder.vertex(input.vertex()));
                case "edges" -> input.array(() -> input.edge(builder::edge));
                default -> throw input.unknownField(field, "vertices and edges");
            }
        });
    }

    public static void write(GraphSnapshot graph, OutputStream target) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), target)) {
            json.writeStartObject();
            json.writeArrayPropertyStart("vertices");
            for (int v = 0; v < graph.vertexCount(); v++) {
                json.writeString(graph.name(v));
            }
            json.writeEndArray();
            json.writeArrayPropertyStart("edges");
            for (int i = 0; i < graph.edgeCount(); i++) {
                json.writeStartArray();
                json.writeString(graph.name(Edges.from(graph.edge(i))));
                json.writeString(graph.name(Edges.to(graph.edge(i))));
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }
}
