package dev.linchpin.web;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A reply, with assertions on it. */
public record Response(int status, java.net.http.HttpHeaders headers, String text) {
    /** Parses JSON that is written with single quotes. */
    public static JsonNode parse(String singleQuoted) {
        return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(text);
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    /** The object has at least these fields, with these values. */
    public Response has(String fields) {
        parse(fields)
                .properties()
                .forEach(field -> assertThat(json().get(field.getKey()))
                        .as("%s of %.500s", field.getKey(), text)
                        .isEqualTo(field.getValue()));
        return this;
    }

    public Response isProblem(int expectedStatus, String code, String cause) {
        assertThat(status).as("%.500s", text).isEqualTo(expectedStatus);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().get("detail").asString()).contains(cause);
        return has("{'status': %d, 'code': '%s'}".formatted(expectedStatus, code));
    }
}
