package dev.linchpin.session;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.DominatorTree;
import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Root;
import dev.linchpin.engine.Delta;
import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.LiveGraph;
import dev.linchpin.format.GraphSnapshot;
import dev.linchpin.format.LoadedGraph;
import dev.linchpin.graph.Direction;
import dev.linchpin.graph.VertexNames;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.query.GraphView;
import dev.linchpin.session.reply.Report;
import dev.linchpin.session.reply.Summary;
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

    GraphState(String name, LoadedGraph loaded, GraphSpec spec, LongSupplier seeds) {
        this.name = name;
        kind = spec.engine();
        names = loaded.names();
        live = new LiveGraph(loaded.graph(), kind.factory(), seeds.getAsLong());
        view = new GraphView(live, names, seeds.getAsLong());
    }

    GraphView view() {
        return view;
    }

    Map<String, Long> counters() {
        return live.work().counters();
    }

    Supplier<GraphSnapshot> snapshot() {
        return GraphSnapshot.copy(live.graph(), names);
    }

    void track(String vertex, Direction direction, MemoryLedger memory) {
        Root root = new Root(view.vertex(vertex), direction);
        if (live.trackedTree(root) == null) {
            memory.requireRoomForRoot(live.graph().capacity());
            live.track(root);
        }
    }

    void untrack(String vertex, Direction direction) {
        live.untrack(new Root(view.vertex(vertex), direction));
    }

    void requireEdge(Update.Edge edge) {
        int from = names.find(edge.from());
        int to = names.find(edge.to());
        if (from == NONE || to == NONE || !live.graph().hasEdge(from, to)) {
            throw new Problem(
                    Code.UNKNOWN_EDGE,
                    "The graph has no edge from %s to %s. To delete an edge that may be absent, use POST /updates."
                            .formatted(Problem.quote(edge.from()), Problem.quote(edge.to())));
        }
    }

    Report apply(Update update, GraphObserver observer) {
        long start = System.nanoTime();
        update.deleteVertices().forEach(this::requireNoRoot);
        long scannedBefore = live.work().edgesScanned();
        long rebuildsBefore = live.work().rebuilds();
        UpdatePlan plan = new UpdatePlan(update, live.graph(), names);
        Delta delta = plan.delta();
        try {
            live.apply(delta);
        } catch (RuntimeException | OutOfMemoryError e) {
            delta.insertedVertices().forEach(names::release);
            view.advance(view.version(), /* verticesChanged= */ true);
            live.restore(delta);
            throw e;
        }
        if (plan.doesAnything()) {
            view.advance(
                    view.version() + 1,
                    delta.deletedVertices().size() + delta.insertedVertices().size() > 0);
        }
        Report.Changes changes;
        try {
            changes = ChangeFinder.find(live.components(), trees(), names);
        } finally {
            delta.deletedVertices().forEach(names::release);
        }
        long nanos = System.nanoTime() - start;
        Report.Cost cost = new Report.Cost(
                (nanos + 500) / 1000,
                live.work().edgesScanned() - scannedBefore,
                live.work().rebuilds() - rebuildsBefore);
        Report report = plan.report(view.version(), live.components(), changes, cost);
        observer.updated(report, nanos);
        return report;
    }

    GraphStatus status() {
        List<Summary.TrackedRoot> roots = new ArrayList<>();
        for (DominatorTree tree : trees()) {
            roots.add(new Summary.TrackedRoot(
                    names.name(tree.root().vertex()), tree.root().direction().text()));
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
        return new GraphStatus(summary, live.memoryBytes() + names.memoryBytes());
    }

    /** By root and then by direction, whatever the order in which they were tracked. */
    private List<DominatorTree> trees() {
        List<DominatorTree> trees = new ArrayList<>(live.trackedTrees());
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
