package dev.linchpin.bench;

import dev.linchpin.format.LoadedGraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.jar.Service;
import dev.linchpin.store.Backend;
import dev.linchpin.store.TemporaryFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** What durability costs, over HTTP against the packaged jar on SQLite. */
final class StoreBenchmark {
    private static final String FILE = "soc-Slashdot0902.txt.gz";
    private static final String GRAPH = "/v1/graphs/g";
    private static final List<String> JAVA_OPTIONS = List.of("-Xms2g", "-Xmx2g");
    private static final int WARM_ROUNDS = 12;
    private static final int TIMED_ROUNDS = 9;
    private static final int EDGES_A_ROUND = 4_000;
    private static final int BATCH = 1_000;
    private static final int BATCHES = 90;
    private static final int RESTARTS = 3;

    private final byte[] file;
    private final LoadedGraph loaded;
    private final long[] edges;

    private StoreBenchmark(DataFolder data) throws IOException {
        file = Files.readAllBytes(data.path().resolve(FILE));
        loaded = data.read(FILE);
        edges = new Subject(FILE, loaded.graph()).shuffledEdges(1);
    }

    static void run(DataFolder data) throws IOException {
        StoreBenchmark benchmark = new StoreBenchmark(data);
        System.out.println();
        System.out.println("| measure | durable | beside | ratio |");
        System.out.println("|---|--:|---|--:|");
        try (Service service = new Service(JAVA_OPTIONS)) {
            benchmark.singleEdges(service.client().port());
            benchmark.batches(service.client().port());
        }
        benchmark.restarts();
    }

    private void singleEdges(int port) throws IOException {
        sendAlone(port, Wire.request("PUT", GRAPH, file));
        int[] clients = {1, 4, 16};
        double[][] rates = new double[clients.length][TIMED_ROUNDS];
        double[] bare = new double[TIMED_ROUNDS];
        int next = 0;
        for (int round = -WARM_ROUNDS; round < TIMED_ROUNDS; round++) {
            for (int i = 0; i < clients.length; i++, next += EDGES_A_ROUND) {
                rates[i][Math.max(0, round)] = deletionsASecond(port, next, clients[i]);
            }
            bare[Math.max(0, round)] = round < -1 ? 0 : bareCommitsASecond();
        }
        requireEdges(sendAlone(port, Wire.request("GET", GRAPH)), edges.length - next);
        for (int i = 0; i < clients.length; i++) {
            print(
                    "single deletions, " + clients[i] + (i == 0 ? " client" : " clients"),
                    "%,.0f a second",
                    rates[i],
                    "bare one-row commits",
                    bare);
        }
    }

    private static String sendAlone(int port, byte[] request) throws IOException {
        try (Wire wire = new Wire(port)) {
            return wire.send(request);
        }
    }

    private double deletionsASecond(int port, int first, int clients) {
        List<byte[]> requests = Arrays.stream(edges, first, first + EDGES_A_ROUND)
                .mapToObj(edge -> Wire.request(
                        "DELETE", GRAPH + "/edges?from=" + name(Edges.from(edge)) + "&to=" + name(Edges.to(edge))))
                .toList();
        long start = System.nanoTime();
        IntStream.range(0, clients)
                .mapToObj(client -> CompletableFuture.runAsync(
                        () -> {
                            try (Wire wire = new Wire(port)) {
                                for (int i = client; i < requests.size(); i += clients) {
                                    wire.send(requests.get(i));
                                }
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return EDGES_A_ROUND * 1e9 / (double) (System.nanoTime() - start);
    }

    /** One prepared insert after another, on the same disk with the same settings, once the WAL file has its size. */
    private static double bareCommitsASecond() {
        try (Connection connection =
                        DriverManager.getConnection(Backend.sqlite().url() + "&journal_mode=WAL&synchronous=FULL");
                Statement schema = connection.createStatement()) {
            schema.execute("CREATE TABLE bare (id INTEGER PRIMARY KEY, content BLOB)");
            try (PreparedStatement insert =
                    connection.prepareStatement("INSERT INTO bare (content) VALUES (zeroblob(20))")) {
                long start = 0;
                for (int i = -1_500; i < EDGES_A_ROUND; i++) {
                    start = i == 0 ? System.nanoTime() : start;
                    insert.executeUpdate();
                }
                return EDGES_A_ROUND * 1e9 / (double) (System.nanoTime() - start);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void batches(int port) throws IOException {
        List<byte[]> requests =
                IntStream.range(0, BATCHES).mapToObj(this::batch).toList();
        double[][] rates = new double[2][TIMED_ROUNDS];
        try (Wire wire = new Wire(port)) {
            for (int round = -5; round < TIMED_ROUNDS; round++) {
                for (int kind = 0; kind < 2; kind++) {
                    wire.send(Wire.request("PUT", GRAPH + "?replace=true&durable=" + (kind == 0), file));
                    long start = System.nanoTime();
                    for (byte[] request : requests) {
                        wire.send(request);
                    }
                    rates[kind][Math.max(0, round)] = BATCHES * BATCH * 1e9 / (double) (System.nanoTime() - start);
                    requireEdges(wire.send(Wire.request("GET", GRAPH)), edges.length - BATCHES * BATCH);
                }
            }
        }
        print("batches of 1,000 deletions", "%,.0f edges a second", rates[0], "`durable=false`", rates[1]);
    }

    /** Each is the first request of a process that has just started. */
    private void restarts() throws IOException {
        double[][] millis = new double[2][RESTARTS];
        for (int round = 0; round < RESTARTS; round++) {
            String folder = "--linchpin.data-dir=" + TemporaryFolder.create();
            List<byte[]> requests = List.of(Wire.request("PUT", GRAPH, file), Wire.request("GET", GRAPH));
            for (int step = 0; step < 2; step++) {
                try (Service service = new Service(JAVA_OPTIONS, folder);
                        Wire wire = new Wire(service.client().port())) {
                    long start = System.nanoTime();
                    requireEdges(wire.send(requests.get(step)), edges.length);
                    millis[step][round] = (System.nanoTime() - start) / 1e6;
                }
            }
        }
        print("first answer after a restart", "%,.0f ms", millis[1], "the upload", millis[0]);
    }

    private byte[] batch(int index) {
        return Wire.deleting(GRAPH, loaded.names(), Arrays.copyOfRange(edges, index * BATCH, (index + 1) * BATCH));
    }

    private String name(int v) {
        return loaded.names().name(v);
    }

    private static void requireEdges(String summary, int edges) {
        if (!summary.contains("\"edges\":" + edges + ",")) {
            throw new IllegalStateException("expected " + edges + " edges in " + summary);
        }
    }

    private static void print(String measure, String unit, double[] ours, String baseline, double[] theirs) {
        System.out.printf(
                Locale.ROOT,
                "| %s | " + unit + " | %s: %,.0f | %.2f |%n",
                measure,
                Median.of(ours),
                baseline,
                Median.of(theirs),
                Median.of(ours) / Median.of(theirs));
    }
}
