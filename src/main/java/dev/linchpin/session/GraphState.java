package dev.linchpin.session;

import dev.linchpin.analysis.DominatorTree;
import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Root;
import dev.linchpin.engine.Delta;
import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.LiveGraph;
import dev.linchpin.engine.MaintainsDominators;
import dev.linchpin.engine.Supposition;
import dev.linchpin.engine.catalog.Engines;
import dev.linchpin.format.GraphSnapshot;
import dev.linchpin.format.LoadedGraph;
import dev.linchpin.graph.Direction;
import dev.linchpin.graph.VertexNames;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.query.Batch;
import dev.linchpin.session.query.GraphView;
import dev.linchpin.session.reply.Report;
import dev.linchpin.session.reply.Summary;
import dev.linchpin.session.reply.WhatIf;
import dev.linchpin.session.update.ChangeFinder;
import dev.linchpin.session.update.Update;
import dev.linchpin.session.update.UpdatePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** One loaded graph: names, engine, roots and version. It knows no locks; its session does. */
final class GraphState {
    private final String name;
    private final EngineKind kind;
    private final VertexNames names;
    private final LiveGraph live;
    private final GraphView view;

    private final MemoryLedger memory;

    GraphState(String name, LoadedGraph loaded, GraphSpec spec, LongSupplier seeds, MemoryLedger memory) {
        this.name = name;
        this.memory = memory;
        kind = spec.engine();
        names = loaded.names();
        live = new LiveGraph(loaded.graph(), kind.factory(), seeds.getAsLong(), memory::available);
        view = new GraphView(live, names, seeds.getAsLong());
    }

    GraphView view() {
        return view;
    }

    Map<String, Long> counters() {
        return live.counters();
    }

    Supplier<GraphSnapshot> snapshot() {
        return GraphSnapshot.copy(live.graph(), names);
    }

    void track(String vertex, Direction direction) {
        Root root = new Root(view.vertex(vertex), direction);
        if (live.trackedTree(root) == null) {
            memory.requireRoomForRoot(live.graph().capacity());
            live.track(root);
        }
    }

    /** The graph is not in the ledger yet, but each root must fit beside it and the roots before. */
    void trackWhileLoading(List<String> roots) {
        for (String root : roots) {
            long bytes = memoryBytes();
            memory.add(bytes);
            try {
                track(root, Direction.FORWARD);
            } finally {
                memory.add(-bytes);
            }
        }
    }

    void untrack(String vertex, Direction direction) {
        live.untrack(new Root(view.vertex(vertex), direction));
    }

    Report apply(Update update, GraphObserver observer) {
        long start = System.nanoTime();
        UpdatePlan plan = plan(update);
        Delta delta = plan.delta();
        try {
            live.apply(delta);
        } catch (RuntimeException | OutOfMemoryError e) {
            delta.insertedVertices().forEach(names::release);
            view.advance(view.version(), /* verticesChanged= */ false);
            throw e;
        }
        if (plan.doesAnything()) {
            view.advance(view.version() + 1, delta.changesVertices());
        }
        try {
            Report report = report(plan, live, start);
            observer.updated(report, System.nanoTime() - start);
            return report;
        } finally {
            delta.deletedVertices().forEach(names::release);
        }
    }

    WhatIf suppose(Update update, Batch batch) {
        long start = System.nanoTime();
        UpdatePlan plan = plan(update);
        try {
            return Supposition.ask(live, plan.delta(), Engines.DEFAULT.factory(), supposed -> {
                Report report = report(plan, supposed, start);
                GraphView imagined =
                        view.supposing(supposed, update.hashCode(), plan.delta().changesVertices());
                return new WhatIf(report, batch.answers((query, arguments) -> query.answer(imagined, arguments)));
            });
        } finally {
            plan.delta().insertedVertices().forEach(names::release);
            // The components may have other numbers now, and the remembered results go by those.
            view.advance(view.version(), /* verticesChanged= */ false);
        }
    }

    long memoryBytes() {
        return live.memoryBytes() + names.memoryBytes();
    }

    GraphStatus status() {
        List<Summary.TrackedRoot> roots = new ArrayList<>();
        for (DominatorTree tree : trees(live)) {
            Root root = tree.root();
            String method = live.engine() instanceof MaintainsDominators maintainer ? maintainer.method(root) : null;
            roots.add(new Summary.TrackedRoot(
                    names.name(root.vertex()), root.direction().text(), method));
        }
        Partition components = live.components();
        Summary summary = new Summary(
                name,
                kind.name(),
                /* durable= */ false,
                view.version(),
                live.graph().vertexCount(),
                live.graph().edgeCount(),
                components.count(),
                components.largest(),
                components.smallest(),
                components.count() == 1,
                roots);
        return new GraphStatus(summary, memoryBytes());
    }

    private UpdatePlan plan(Update update) {
        update.deleteVertices().forEach(this::requireNoRoot);
        return new UpdatePlan(update, live.graph(), names);
    }

    private Report report(UpdatePlan plan, LiveGraph updated, long startNanos) {
        Report.Changes changes = ChangeFinder.find(updated.components(), trees(updated), names);
        long micros = (System.nanoTime() - startNanos + 500) / 1000;
        Report.Cost cost = new Report.Cost(micros, updated.lastEdgesScanned(), updated.lastRebuilds());
        return plan.report(view.version(), updated.components(), changes, cost);
    }

    /** By root and then by direction, whatever the order in which they were tracked. */
    private List<DominatorTree> trees(LiveGraph graph) {
        List<DominatorTree> trees = new ArrayList<>(graph.trackedTrees());
        trees.sort((a, b) -> a.root().vertex() == b.root().vertex()
                ? a.root().direction().compareTo(b.root().direction())
                : names.compare(a.root().vertex(), b.root().vertex()));
        return trees;
    }

    private void requireNoRoot(String vertex) {
        int v = names.find(vertex);
        for (DominatorTree tree : live.trackedTrees()) {
            if (tree.root().vertex() == v) {
                throw new Problem(
                        Code.ROOT_IN_USE,
                        "The vertex %s is a tracked root (%s). Drop it with DELETE /roots first."
                                .formatted(
                                        Problem.quote(vertex),
                                        tree.root().direction().text()));
            }
        }
    }
}
