package dev.linchpin.format;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Tells the JSON formats apart by the first field that only one of them has. */
final class JsonKinds {
    private JsonKinds() {}

    static Format detect(String opening) {
        try (JsonParser parser = JsonMapper.shared().createParser(opening)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                return parser.nextToken() == JsonToken.START_OBJECT
                        ? byFieldsOfAnEdge(parser)
                        : parser.currentToken() == JsonToken.END_ARRAY ? Format.JAEGER : Format.JSON;
            }
            for (String field = parser.nextName(); field != null; field = parser.nextName()) {
                switch (field) {
                    case "nodes", "links", "directed", "multigraph", "graph" -> {
                        return Format.NODE_LINK;
                    }
                    case "data" -> {
                        return Format.JAEGER;
                    }
                    default -> {}
                }
                if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("edges")) {
                    if (parser.nextToken() != JsonToken.END_ARRAY) {
                        return parser.currentToken() == JsonToken.START_OBJECT ? Format.NODE_LINK : Format.JSON;
                    }
                } else {
                    parser.skipChildren();
                }
            }
            return Format.JSON;
        } catch (JacksonException cutShortOrMalformed) {
            return Format.JSON;
        }
    }

    private static Format byFieldsOfAnEdge(JsonParser parser) {
        for (String field = parser.nextName(); field != null; field = parser.nextName()) {
            if (field.equals("parent") || field.equals("child")) {
                return Format.JAEGER;
            }
            parser.nextToken();
            parser.skipChildren();
        }
        return Format.NODE_LINK;
    }
}
