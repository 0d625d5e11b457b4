package dev.linchpin.bench;

import dev.linchpin.engine.auto.AutoEngine;
import dev.linchpin.oracle.Shapes;
import java.util.Locale;

/** The default engine on the ring with skips, whose trees are as deep as the graph is large. */
final class RingBenchmark {
    private static final int ROUNDS = 11;

    private RingBenchmark() {}

    static void run() {
        Subject small = new Subject("small", Shapes.ringWithSkips(20_000));
        Subject large = new Subject("large", Shapes.ringWithSkips(200_000));
        System.out.println();
        System.out.println("| order | 20,000 vertices | 200,000 vertices | ratio |");
        System.out.println("|---|--:|--:|--:|");
        for (Order order : Order.values()) {
            Teardown.median(AutoEngine.KIND, large, order, ROUNDS);
            double smallNanos =
                    Teardown.median(AutoEngine.KIND, small, order, 9 * ROUNDS).nanos();
            double largeNanos =
                    Teardown.median(AutoEngine.KIND, large, order, ROUNDS).nanos();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f ms | %.1f ms | %.1fx |%n",
                    order.text,
                    smallNanos / 1e6,
                    largeNanos / 1e6,
                    largeNanos / smallNanos);
        }
    }
}
