package dev.linchpin.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.LinchpinApplication;
import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.catalog.Engines;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of the real application, which starts once on a free loopback port. */
final class Api {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final AtomicInteger GRAPHS = new AtomicInteger();

    static final ConfigurableApplicationContext APPLICATION = new SpringApplicationBuilder(LinchpinApplication.class)
            .run("--server.port=0", "--linchpin.example=true", "--logging.level.root=warn");
    static final int PORT = APPLICATION.getEnvironment().getRequiredProperty("local.server.port", Integer.class);

    record Response(int status, java.net.http.HttpHeaders headers, String text) {
        JsonNode json() {
            return JsonMapper.shared().readTree(text);
        }

        String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        /** The object has at least these fields, with these values. */
        Response has(String fields) {
            Api.json(fields)
                    .properties()
                    .forEach(field -> assertThat(json().get(field.getKey()))
                            .as("%s of %.500s", field.getKey(), text)
                            .isEqualTo(field.getValue()));
            return this;
        }

        Response isProblem(int expectedStatus, String code, String cause) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().get("detail").asString()).contains(cause);
            return has("{'status': %d, 'code': '%s'}".formatted(expectedStatus, code));
        }
    }

    private Api() {}

    /** Parses JSON that is written with single quotes. */
    static JsonNode json(String singleQuoted) {
        return JsonMapper.shared().readTree(singleQuoted.replace('\'', '"'));
    }

    static String freshPath() {
        return "/v1/graphs/test-" + GRAPHS.incrementAndGet();
    }

    /** Loads a new graph and returns its path. */
    static String load(String parameters, String file) {
        String path = freshPath();
        Response response = send("PUT", path + "?" + parameters, file);
        assertThat(response.status()).as(response.text()).isEqualTo(201);
        return path;
    }

    static Response get(String path) {
        return send("GET", path, "");
    }

    static Response post(String path, String singleQuoted, String... headers) {
        return send("POST", path, singleQuoted.replace('\'', '"'), headers);
    }

    static Response send(String method, String path) {
        return send(method, path, "");
    }

    /** With the content type that curl sends unless told otherwise. */
    static Response send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + PORT + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/x-www-form-urlencoded");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Response(response.statusCode(), response.headers(), response.body());
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static Stream<String> engines() {
        return Engines.ALL.stream().map(EngineKind::name);
    }
}
