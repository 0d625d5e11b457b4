package dev.linchpin.format.export;

import java.io.Writer;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** The three formats that are JSON. */
final class JsonWriters {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private JsonWriters() {}

    static void writeNative(GraphSnapshot graph, Writer out) {
        writeObject(out, json -> {
            json.writeArrayPropertyStart("vertices");
            graph.names().forEach(json::writeString);
            json.writeEndArray().writeArrayPropertyStart("edges");
            graph.forEachEdge((from, to) ->
                    json.writeStartArray().writeString(from).writeString(to).writeEndArray());
            json.writeEndArray();
        });
    }

    static void writeNodeLink(GraphSnapshot graph, Writer out) {
        writeObject(out, json -> {
            json.writeBooleanProperty("directed", true).writeBooleanProperty("multigraph", false);
            json.writeObjectPropertyStart("graph").writeEndObject().writeArrayPropertyStart("nodes");
            graph.names()
                    .forEach(name -> json.writeStartObject()
                            .writeStringProperty("id", name)
                            .writeEndObject());
            json.writeEndArray().writeArrayPropertyStart("links");
            graph.forEachEdge((from, to) -> json.writeStartObject()
                    .writeStringProperty("source", from)
                    .writeStringProperty("target", to)
                    .writeEndObject());
            json.writeEndArray();
        });
    }

    /** Jaeger wants a count of calls, and all that is known is that there was one. */
    static void writeJaeger(GraphSnapshot graph, Writer out) {
        writeObject(out, json -> {
            json.writeArrayPropertyStart("data");
            graph.forEachEdge((from, to) -> json.writeStartObject()
                    .writeStringProperty("parent", from)
                    .writeStringProperty("child", to)
                    .writeNumberProperty("callCount", 1)
                    .writeEndObject());
            json.writeEndArray();
        });
    }

    private static void writeObject(Writer out, Consumer<JsonGenerator> fields) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            fields.accept(json.writeStartObject());
            json.writeEndObject();
        }
    }
}
