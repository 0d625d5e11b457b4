package dev.linchpin.bench;

import dev.linchpin.LinchpinApplication;
import dev.linchpin.store.TemporaryFolder;
import dev.linchpin.web.Client;
import dev.linchpin.web.Response;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A mixed load on loopback, with graphs being made and dropped. It stops after ten minutes. */
final class SoakBenchmark {
    private static final int MINUTES = 10;
    private static final int CLIENTS = 32;
    private static final int GRAPHS = 100;
    private static final int VERTICES = 300;
    private static final List<String> ENGINES =
            List.of("auto", "auto", "auto", "recompute", "chechik", "roditty-zwick", "reducible", "lacki");

    private final Map<String, LongAdder> outcomes = new ConcurrentSkipListMap<>();
    private volatile boolean stopping;

    private SoakBenchmark() {}

    static void run() {
        new SoakBenchmark().load(MINUTES);
    }

    static ConfigurableApplicationContext startService() {
        return new SpringApplicationBuilder(LinchpinApplication.class)
                .run("--server.port=0", "--linchpin.data-dir=" + TemporaryFolder.create(), "--logging.level.root=warn");
    }

    private void load(int minutes) {
        try (ConfigurableApplicationContext service = startService()) {
            Client client =
                    new Client(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
            ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
            List<CompletableFuture<Void>> clients = IntStream.range(0, CLIENTS)
                    .mapToObj(seed -> CompletableFuture.runAsync(
                            () -> {
                                for (Random random = new Random(seed); !stopping; ) {
                                    Response reply = anyRequest(client, random);
                                    outcomes.computeIfAbsent(
                                                    reply.status() < 400
                                                            ? "2xx"
                                                            : reply.status() + " "
                                                                    + reply.json()
                                                                            .get("code")
                                                                            .asString(),
                                                    unused -> new LongAdder())
                                            .increment();
                                }
                            },
                            threads))
                    .toList();
            System.out.println();
            System.out.println("| minute | requests | heap | service's threads | meters |");
            System.out.println("|--:|--:|--:|--:|--:|");
            for (int minute = 1; minute <= minutes; minute++) {
                CompletableFuture.anyOf(clients.toArray(CompletableFuture[]::new))
                        .completeOnTimeout(null, 1, TimeUnit.MINUTES)
                        .join();
                System.out.printf(
                        Locale.ROOT,
                        "| %d | %,d | %d MiB | %d | %,d |%n",
                        minute,
                        outcomes.values().stream().mapToLong(LongAdder::sum).sum(),
                        SizeBenchmark.usedHeap() >> 20,
                        Thread.getAllStackTraces().keySet().stream()
                                .filter(thread -> !thread.getName().matches("HttpClient.*|pool-.*|Thread-.*"))
                                .count(),
                        service.getBean(MeterRegistry.class).getMeters().size());
            }
            stopping = true;
            clients.forEach(CompletableFuture::join);
            threads.shutdown();
        } finally {
            stopping = true;
        }
        System.out.println(outcomes);
        if (outcomes.keySet().stream().anyMatch(outcome -> outcome.startsWith("5") && !outcome.endsWith("busy"))) {
            throw new IllegalStateException("the service failed a request");
        }
    }

    private static Response anyRequest(Client client, Random random) {
        String graph = "/v1/graphs/g" + random.nextInt(GRAPHS);
        IntSupplier any = () -> random.nextInt(VERTICES);
        int u = any.getAsInt();
        int v = (u + 1 + random.nextInt(3)) % VERTICES;
        int kind = random.nextInt(1000);
        if (kind < 8) {
            String file = IntStream.range(0, 2 * VERTICES)
                    .mapToObj(i -> i / 2 + " " + (i / 2 + 1 + i % 2) % VERTICES)
                    .collect(Collectors.joining("\n"));
            return client.send(
                    "PUT",
                    graph + "?replace=true&root=0&durable=" + (kind > 1) + "&engine="
                            + ENGINES.get(random.nextInt(ENGINES.size())),
                    file);
        }
        if (kind < 10) {
            return client.send("DELETE", graph, "");
        }
        return switch (kind % 10) {
            case 0 -> client.send("DELETE", graph + "/edges?from=" + u + "&to=" + v, "");
            case 1 ->
                client.send(
                        "PUT",
                        graph + "/edges?from=" + u + "&to=" + v,
                        "",
                        "Idempotency-Key",
                        Long.toString(random.nextLong()));
            case 2 ->
                client.post(
                        graph + "/updates",
                        "{'deleteVertices': [%d], 'insertEdges': [[%d, %1$d], [%1$d, %d]]}"
                                .formatted(v, u, any.getAsInt()));
            case 3 ->
                client.post(
                        graph + "/what-if",
                        "{'deleteEdges': [[%d, %d]], 'queries': [{'query': 'sinks'}]}".formatted(u, v));
            case 4 -> client.get(graph + "/dominated?root=" + u + "&vertex=" + v);
            case 5 -> client.get(graph + "/connectivity?withoutVertex=" + u);
            case 6 ->
                client.get(graph
                        + List.of(
                                        "/strong-bridges",
                                        "/blocks?kind=2-edge-components",
                                        "/export?format=dot",
                                        "/metrics",
                                        "")
                                .get(u % 5));
            default -> client.get(graph + "/reachable?from=" + u + "&to=" + any.getAsInt());
        };
    }
}
