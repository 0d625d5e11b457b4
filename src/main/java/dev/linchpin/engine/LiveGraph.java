package dev.linchpin.engine;

import static java.util.Objects.requireNonNull;

import dev.linchpin.analysis.DominatorTree;
import dev.linchpin.analysis.PairSearch;
import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Reach;
import dev.linchpin.analysis.Root;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A digraph with its engine and tracked roots: the engine answers what it maintains, and the rest is recomputed. After
 * an update, the journals of the components and of each tree hold what that update changed.
 */
public final class LiveGraph {
    private final Digraph graph;
    private final Work work = new Work();
    private final Engine.Factory factory;
    private final SplittableRandom seeds;
    private final List<DominatorTree> tracked = new ArrayList<>();

    /** Null only if {@link #restore} failed, which leaves the graph fit for export alone. */
    private @Nullable Engine current;

    public LiveGraph(Digraph graph, Engine.Factory factory, long seed) {
        this.graph = graph;
        this.factory = factory;
        seeds = new SplittableRandom(seed);
        current = factory.create(graph, work, seeds.nextLong());
        components().journal().clear();
    }

    public Digraph graph() {
        return graph;
    }

    public Engine engine() {
        return requireNonNull(current, "the engine failed and could not be rebuilt");
    }

    public Work work() {
        return work;
    }

    public Partition components() {
        return engine().components();
    }

    public List<DominatorTree> trackedTrees() {
        return Collections.unmodifiableList(tracked);
    }

    public @Nullable DominatorTree trackedTree(Root root) {
        for (DominatorTree tree : tracked) {
            if (tree.root().equals(root)) {
                return tree;
            }
        }
        return null;
    }

    public void track(Root root) {
        if (trackedTree(root) == null) {
            if (engine() instanceof MaintainsReachability maintainer) {
                maintainer.track(root);
            }
            tracked.add(
                    engine() instanceof MaintainsDominators maintainer
                            ? maintainer.track(root)
                            : DominatorTree.of(graph, root));
        }
    }

    public void untrack(Root root) {
        if (!tracked.removeIf(tree -> tree.root().equals(root))) {
            return;
        }
        if (engine() instanceof MaintainsDominators maintainer) {
            maintainer.untrack(root);
        }
        if (engine() instanceof MaintainsReachability maintainer) {
            maintainer.untrack(root);
        }
    }

    /** The delta deletes no tracked root. */
    public void apply(Delta delta) {
        Engine engine = engine();
        engine.components().journal().clear();
        for (int i = 0; i < tracked.size(); i++) {
            tracked.get(i).journal().clear();
        }
        if (delta.size() == 0) {
            return;
        }
        engine.apply(delta);
        if (!tracked.isEmpty() && !(engine instanceof MaintainsDominators)) {
            for (DominatorTree tree : tracked) {
                work.scanned(tree.recompute(graph));
            }
            work.counter("dominatorRecomputations").add(tracked.size());
        }
    }

    /** After an update that threw: takes it back, and starts a new engine on the graph as it was. */
    public void restore(Delta failed) {
        List<Root> roots = tracked.stream().map(DominatorTree::root).toList();
        current = null;
        tracked.clear();
        failed.undo(graph);
        // The graph was accepted before, and must not be refused now.
        work.buildLimit().runWith(Long.MAX_VALUE, () -> {
            current = factory.create(graph, work, seeds.nextLong());
            roots.forEach(this::track);
        });
    }

    /** What the root reaches, in no order. */
    public int[] reachableSet(Root root) {
        DominatorTree tree = trackedTree(root);
        return tree == null
                ? Reach.from(graph, root)
                : Arrays.stream(graph.vertices()).filter(reachedIn(tree)).toArray();
    }

    /** Whether one vertex reaches another: from what is maintained if that decides it, or else by the search. */
    public boolean reaches(int from, int to, PairSearch search) {
        Engine engine = engine();
        Partition components = components();
        int source = components.componentOf(from);
        int target = components.componentOf(to);
        if (source == target) {
            return true;
        }
        if (engine instanceof MaintainsClosure closure && closure.offersClosure()) {
            return closure.reaches(from, to);
        }
        if (engine instanceof OrdersComponents order && order.position(source) > order.position(target)) {
            return false;
        }
        for (DominatorTree tree : tracked) {
            boolean forward = tree.root().direction() == Direction.FORWARD;
            int near = forward ? from : to;
            int far = forward ? to : from;
            IntPredicate reached = reachedIn(tree);
            if (components.componentOf(tree.root().vertex()) == components.componentOf(near)) {
                return reached.test(far);
            }
            if (reached.test(near) && !reached.test(far)) {
                return false;
            }
        }
        if (engine instanceof OrdersComponents order) {
            long first = order.position(source);
            long last = order.position(target);
            return search.reaches(from, to, components, c -> first <= order.position(c) && order.position(c) <= last);
        }
        return search.reaches(from, to, components, c -> true);
    }

    public long memoryBytes() {
        long bytes = graph.memoryBytes() + engine().memoryBytes();
        for (int i = 0; i < tracked.size(); i++) {
            bytes += tracked.get(i).memoryBytes();
        }
        return bytes;
    }

    private IntPredicate reachedIn(DominatorTree tree) {
        return engine() instanceof MaintainsReachability maintainer
                ? maintainer.reachedFrom(tree.root())
                : tree::reaches;
    }
}
