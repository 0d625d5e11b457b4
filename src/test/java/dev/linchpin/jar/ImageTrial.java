package dev.linchpin.jar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.store.Postgres;
import dev.linchpin.web.Client;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Builds the Dockerfile and runs the main job against it. It needs Docker, and so -Pcontainers. */
class ImageTrial {
    @Test
    void imageServesAsAnOrdinaryUserAndIsHealthy() throws Exception {
        ImageFromDockerfile image = new ImageFromDockerfile();
        Stream.of("Dockerfile", ".mvn", "pom.xml", "src/main")
                .forEach(file -> image.withFileFromPath(file, Path.of(file)));
        int port = Postgres.freePort();
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container.setPortBindings(List.of("127.0.0.1:" + port + ":8080"));
            container
                    .withEnv("LINCHPIN_AUTH_WRITEKEYS", "k")
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            Client client = new Client(port);
            String[] key = {"Authorization", "Bearer k"};
            client.send("PUT", "/v1/graphs/g?root=a", "a b\nb a\nb c", key).has("{'components': 2, 'durable': true}");
            client.send("DELETE", "/v1/graphs/g/edges?from=b&to=a", "", key).has("{'components': 3}");
            client.get("/v1/graphs/g/dominators?root=a&vertex=c", key).has("{'chain': ['a', 'b']}");
            assertThat(container
                            .execInContainer("stat", "--format=%u", "/data/linchpin.db")
                            .getStdout())
                    .isEqualTo("10001\n");
        }
    }
}
