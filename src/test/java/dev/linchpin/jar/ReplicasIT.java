package dev.linchpin.jar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.store.Postgres;
import dev.linchpin.web.Client;
import dev.linchpin.web.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class ReplicasIT {
    private static final String GRAPH = "/v1/graphs/g";
    private static final int WRITERS = 4;
    private static final int BATCHES_A_PHASE = 150;

    private final AtomicInteger batches = new AtomicInteger();

    /** By version: the batch that was acknowledged with it. */
    private final ConcurrentSkipListMap<Integer, Integer> history = new ConcurrentSkipListMap<>();

    /** The highest version that any client has been shown. */
    private final AtomicInteger shown = new AtomicInteger();

    private final AtomicInteger outages = new AtomicInteger();
    private final List<CompletableFuture<Void>> clients = new ArrayList<>();
    private volatile boolean stopping;

    @Test
    void noUpdateIsLostOrDoubledAndNoReadIsStale() throws IOException {
        try (Postgres postgres = new Postgres()) {
            String[] settings = {"--spring.datasource.url=" + postgres.newDatabase(), "--linchpin.snapshot-floor=20KB"};
            try (Service one = new Service(Service.QUICK, settings);
                    Service two = new Service(Service.QUICK, settings)) {
                List<Client> replicas = List.of(one.client(), two.client());
                replicas.get(0).send("PUT", GRAPH, "").has("{'version': 0}");
                for (int seed = 0; seed < WRITERS; seed++) {
                    Random random = new Random(seed);
                    clients.add(CompletableFuture.runAsync(
                            () -> writeAndRead(replicas, random), task -> new Thread(task).start()));
                }
                awaitProgress(history::size, BATCHES_A_PHASE);
                one.close();
                awaitProgress(history::size, BATCHES_A_PHASE);
                postgres.stop();
                awaitProgress(outages::get, WRITERS);
                postgres.start();
                awaitProgress(history::size, BATCHES_A_PHASE);
                stopping = true;
                clients.forEach(CompletableFuture::join);

                assertThat(List.of(history.firstKey(), history.lastKey(), history.size()))
                        .containsExactly(1, batches.get(), batches.get());
                Batches.assertGraphIs(replicas.get(1).get(GRAPH + "/export"), List.copyOf(history.values()));
                try (Service fresh = new Service(Service.QUICK, settings)) {
                    Batches.assertGraphIs(fresh.client().get(GRAPH + "/export"), List.copyOf(history.values()));
                }
                assertThat(two.log()).doesNotContain("password=");
            } finally {
                stopping = true;
            }
        }
    }

    private void writeAndRead(List<Client> replicas, Random random) {
        while (!stopping) {
            int batch = batches.incrementAndGet();
            int version = untilAnswered(
                    replicas,
                    random,
                    client ->
                            client.post(GRAPH + "/updates", Batches.body(batch), "Idempotency-Key", "batch-" + batch));
            assertThat(history.put(version, batch))
                    .as("another batch with version %d", version)
                    .isNull();
            int least = shown.accumulateAndGet(version, Math::max);
            int read = untilAnswered(
                    replicas, random, client -> client.get(GRAPH + (batch % 2 == 0 ? "" : "/connectivity")));
            assertThat(read).isGreaterThanOrEqualTo(least);
            shown.accumulateAndGet(read, Math::max);
        }
    }

    /** Returns the version of the answer. */
    private int untilAnswered(List<Client> replicas, Random random, Function<Client, Response> request) {
        for (int attempt = 0; attempt < 1_000; attempt++) {
            try {
                Response response = request.apply(replicas.get(random.nextInt(replicas.size())));
                if (response.status() == 200) {
                    return response.json().get("version").asInt();
                }
                assertThat(response.isProblem(503, "store-unavailable", "store").header("Retry-After"))
                        .isNotNull();
                outages.incrementAndGet();
                Service.pause(100);
            } catch (CompletionException dead) {
                Service.pause(1);
            }
        }
        throw new AssertionError("no replica answers");
    }

    private void awaitProgress(IntSupplier count, int more) {
        int goal = count.getAsInt() + more;
        for (int pauses = 0; count.getAsInt() < goal; pauses++) {
            clients.forEach(client -> client.getNow(null));
            assertThat(pauses).as("pauses without reaching %d", goal).isLessThan(6_000);
            Service.pause(20);
        }
    }
}
