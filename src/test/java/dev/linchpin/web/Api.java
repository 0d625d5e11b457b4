package dev.linchpin.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.LinchpinApplication;
import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.catalog.Engines;
import dev.linchpin.store.TemporaryFolder;
import java.net.URLEncoder;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/** A client of the real application, which starts once on a free loopback port. */
final class Api {

    private static final AtomicInteger GRAPHS = new AtomicInteger();

    static final ConfigurableApplicationContext APPLICATION = new SpringApplicationBuilder(LinchpinApplication.class)
            .run(
                    "--server.port=0",
                    "--linchpin.data-dir=" + TemporaryFolder.create(),
                    "--linchpin.example=true",
                    "--linchpin.metrics.named-graphs=10000",
                    "--logging.level.root=warn");
    static final int PORT = APPLICATION.getEnvironment().getRequiredProperty("local.server.port", Integer.class);

    private static final Client CLIENT = new Client(PORT);

    private Api() {}

    static JsonNode json(String singleQuoted) {
        return Response.parse(singleQuoted);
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

    static Response send(String method, String path, String body, String... headers) {
        return CLIENT.send(method, path, body, headers);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static Stream<String> engines() {
        return Engines.ALL.stream().map(EngineKind::name);
    }
}
