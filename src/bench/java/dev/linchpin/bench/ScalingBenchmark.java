package dev.linchpin.bench;

import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.auto.AutoEngine;
import dev.linchpin.engine.chechik.ChechikEngine;
import dev.linchpin.engine.lacki.LackiEngine;
import dev.linchpin.engine.rodittyzwick.RodittyZwickEngine;
import dev.linchpin.graph.Digraph;
import dev.linchpin.oracle.Shapes;
import dev.linchpin.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Each engine deletes every edge of graphs of three sizes, and its edge scans are held against its paper's bound. */
final class ScalingBenchmark {
    private static final int[] SIZES = {1_000, 10_000, 100_000};
    private static final int[] SEEDS = {11, 5, 3};

    /** The constant allowed in a bound: an edge is scanned from both ends, in two trees or passes. */
    private static final double BOUND_CONSTANT = 8;

    private static final List<EngineKind> ENGINES =
            List.of(AutoEngine.KIND, RodittyZwickEngine.KIND, LackiEngine.KIND, ChechikEngine.KIND);

    private ScalingBenchmark() {}

    static void run() {
        Map<String, IntFunction<Digraph>> families = new LinkedHashMap<>();
        families.put("random", n -> Shapes.random(n, 4 * n, new Random(n)));
        families.put("grid", n -> Shapes.grid((int) Math.round(Math.sqrt(n))));
        families.put("two-way path", Shapes::twoWayPath);
        families.put("ring with skips", Shapes::ringWithSkips);
        families.forEach((name, family) -> ENGINES.forEach(
                engine -> Teardown.median(engine, new Subject(name, family.apply(2000)), Order.RANDOM, 11)));
        System.out.println();
        System.out.println("| graph | order | engine | scans an edge | exponent | ms | exponent | of bound |");
        System.out.println("|---|---|---|--:|--:|--:|--:|--:|");
        double worst = 0;
        for (Map.Entry<String, IntFunction<Digraph>> family : families.entrySet()) {
            List<Subject> subjects = Arrays.stream(SIZES)
                    .mapToObj(
                            n -> new Subject(family.getKey(), family.getValue().apply(n)))
                    .toList();
            for (Order order : Order.values()) {
                for (EngineKind engine : ENGINES) {
                    if (order != Order.TREE_EDGES || !engine.equals(LackiEngine.KIND)) {
                        worst = Math.max(worst, report(subjects, order, engine));
                    }
                }
            }
        }
        if (worst > BOUND_CONSTANT) {
            throw new IllegalStateException("an engine scanned " + worst + " times its bound");
        }
    }

    /** Returns the highest share of the bound. */
    private static double report(List<Subject> subjects, Order order, EngineKind engine) {
        List<Teardown> runs = new ArrayList<>();
        List<String> scans = new ArrayList<>();
        List<String> millis = new ArrayList<>();
        double share = 0;
        for (int i = 0; i < SIZES.length; i++) {
            Digraph graph = subjects.get(i).graph();
            try {
                Teardown run = Teardown.median(engine, subjects.get(i), order, SEEDS[i]);
                runs.add(run);
                scans.add(String.format(Locale.ROOT, "%,.0f", run.edgesScanned() / graph.edgeCount()));
                millis.add(String.format(Locale.ROOT, run.nanos() < 1e7 ? "%.1f" : "%,.0f", run.nanos() / 1e6));
                share = Math.max(share, run.edgesScanned() / bound(engine, graph, run));
            } catch (Problem limit) {
                scans.add("refused");
                millis.add("refused");
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.2f | %s | %.2f | %.3f |%n",
                subjects.get(0).name(),
                order.text,
                engine.name(),
                String.join(" / ", scans),
                exponent(runs, Teardown::edgesScanned),
                String.join(" / ", millis),
                exponent(runs, Teardown::nanos),
                share);
        return share;
    }

    private static double bound(EngineKind engine, Digraph graph, Teardown run) {
        double n = graph.vertexCount();
        double perEdge = switch (engine.name()) {
            case "roditty-zwick" -> n;
            case "lacki" -> run.height();
            default -> Math.sqrt(n) * Math.log(n) / Math.log(2);
        };
        return graph.edgeCount() * perEdge;
    }

    /** The least-squares slope of the cost against the number of vertices, both in logarithms. */
    private static double exponent(List<Teardown> runs, ToDoubleFunction<Teardown> cost) {
        double mean = IntStream.range(0, runs.size())
                .mapToDouble(i -> Math.log(SIZES[i]))
                .average()
                .orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < runs.size(); i++) {
            double offset = Math.log(SIZES[i]) - mean;
            covariance += offset * Math.log(cost.applyAsDouble(runs.get(i)));
            variance += offset * offset;
        }
        return covariance / variance;
    }
}
