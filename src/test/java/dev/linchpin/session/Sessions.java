package dev.linchpin.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linchpin.engine.EngineKind;
import dev.linchpin.format.ReadOptions;
import dev.linchpin.metrics.GraphMeters;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sessions without a web server. */
final class Sessions {
    private Sessions() {}

    static GraphRegistry registry(long memory) {
        MeterRegistry meters = new SimpleMeterRegistry();
        return new GraphRegistry(new MemoryLedger(memory), status -> new GraphMeters(meters, status), () -> 1);
    }

    static GraphSession load(GraphRegistry graphs, String name, EngineKind engine, String file, String... roots)
            throws IOException {
        GraphSpec spec = new GraphSpec(engine, List.of(roots), /* replace= */ true);
        graphs.load(
                name, spec, new ByteArrayInputStream(file.getBytes(UTF_8)), ReadOptions.DETECT, Precondition.ALWAYS);
        return graphs.get(name);
    }

    static String ring(String prefix, int size) {
        return IntStream.range(0, size)
                .mapToObj(v -> prefix + v + " " + prefix + (v + 1) % size + "\n")
                .collect(Collectors.joining());
    }
}
