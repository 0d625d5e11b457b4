package dev.linchpin.bench;

import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.auto.AutoEngine;
import dev.linchpin.engine.chechik.ChechikEngine;
import dev.linchpin.engine.rodittyzwick.RodittyZwickEngine;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Shapes;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The engine of Chechik et al. on a real graph, and where distances grow without the graph falling apart. */
final class ChechikBenchmark {
    private static final int PATH_LENGTH = 100_000;
    private static final int TARJAN_SAMPLES = 20;

    private ChechikBenchmark() {}

    static void run(DataFolder data) throws IOException {
        Subject slashdot = data.load("soc-Slashdot0902", "soc-Slashdot0902.txt.gz");
        System.out.println();
        System.out.println("| engine | a deletion | Tarjan | ratio |");
        System.out.println("|---|--:|--:|--:|");
        for (EngineKind engine : List.of(ChechikEngine.KIND, RodittyZwickEngine.KIND, AutoEngine.KIND)) {
            Teardown.median(engine, slashdot, Order.RANDOM, 1);
            double deletion = Teardown.median(engine, slashdot, Order.RANDOM, 5).nanos()
                    / slashdot.graph().edgeCount();
            double tarjan = meanTarjanNanos(slashdot);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f us | %.2f ms | %,.0fx |%n",
                    engine.name(),
                    deletion / 1e3,
                    tarjan / 1e6,
                    tarjan / deletion);
        }

        Subject path = new Subject("path with a hub", Shapes.pathWithHub(PATH_LENGTH));
        System.out.println();
        System.out.println("| engine | edges scanned | seconds |");
        System.out.println("|---|--:|--:|");
        for (EngineKind engine : List.of(AutoEngine.KIND, ChechikEngine.KIND, RodittyZwickEngine.KIND)) {
            Teardown run = Teardown.of(engine, path, Order.RANDOM, Shapes.spokes(PATH_LENGTH), 1);
            System.out.printf(
                    Locale.ROOT, "| %s | %,.0f | %.2f |%n", engine.name(), run.edgesScanned(), run.nanos() / 1e9);
        }
    }

    /** A recomputation gets cheaper as the edges go, so it is timed at evenly spaced points. */
    private static double meanTarjanNanos(Subject subject) {
        long[] edges = subject.shuffledEdges(1);
        Subject shrinking = new Subject(subject.name(), subject.copy());
        double sum = 0;
        for (int sample = 0, deleted = 0; sample < TARJAN_SAMPLES; sample++) {
            for (; deleted < (sample + 0.5) * edges.length / TARJAN_SAMPLES; deleted++) {
                shrinking.graph().removeEdge(Edges.from(edges[deleted]), Edges.to(edges[deleted]));
            }
            sum += shrinking.tarjanNanos();
        }
        return sum / TARJAN_SAMPLES;
    }
}
