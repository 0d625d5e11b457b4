package dev.linchpin;

import dev.linchpin.engine.catalog.Engines;
import dev.linchpin.format.ReadOptions;
import dev.linchpin.metrics.GraphMeters;
import dev.linchpin.session.GraphRegistry;
import dev.linchpin.session.GraphSpec;
import dev.linchpin.session.MemoryLedger;
import dev.linchpin.session.Precondition;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.security.SecureRandom;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ClassPathResource;

/** The entry point, and the wiring of the parts that know nothing of Spring. */
@SpringBootApplication(proxyBeanMethods = false)
public class LinchpinApplication {
    /** The rest of the heap is for requests, listings and the collector. */
    private static final double HEAP_SHARE_FOR_GRAPHS = 0.6;

    public static void main(String[] args) {
        SpringApplication.run(LinchpinApplication.class, args);
    }

    @Bean
    GraphRegistry graphRegistry(MeterRegistry meters, @Value("${linchpin.example}") boolean example)
            throws IOException {
        MemoryLedger memory = new MemoryLedger(
                (long) (HEAP_SHARE_FOR_GRAPHS * Runtime.getRuntime().maxMemory()));
        GraphRegistry graphs =
                new GraphRegistry(memory, status -> new GraphMeters(meters, status), new SecureRandom()::nextLong);
        if (example) {
            try (InputStream file = new ClassPathResource("examples/shop.txt").getInputStream()) {
                GraphSpec spec = new GraphSpec(Engines.DEFAULT, List.of("gateway"), /* replace= */ false);
                graphs.load("shop", spec, file, ReadOptions.DETECT, Precondition.ALWAYS);
            }
        }
        return graphs;
    }
}
