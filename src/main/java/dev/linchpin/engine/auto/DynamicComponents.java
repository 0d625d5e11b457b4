package dev.linchpin.engine.auto;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Tarjan;
import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Strongly connected components under deletions and insertions. Each component has an out-tree and an in-tree from one
 * random root; what a deletion cuts off from either tree is all that Tarjan's algorithm sees. The components stand in
 * a topological order, so an insertion that agrees with it costs O(1).
 */
final class DynamicComponents extends Repairable {
    /** A component's trees are planted afresh once their repairs have cost this many plantings. */
    private static final int PLANTINGS_OF_CREDIT = 4;

    private static final int PATIENCE_GROWTH = 4;

    private final Digraph graph;
    private final Scratch scratch;
    private final ForestRepair repair;
    private final int firstPatience;
    private final SplittableRandom random;
    private final Partition components = new Partition();
    private final OrderList order = new OrderList();
    private final SpanningForest outTrees;
    private final SpanningForest inTrees;
    private final OrderedSearch search;
    private final Tarjan tarjan;
    private final IntArrayList vertices = new IntArrayList();
    private final IntArrayList pieces = new IntArrayList();
    private final Work.Counter replanted;
    private final Work.Counter searches;
    private final Work.Counter rootsMoved;

    /** By component: the root of both its trees. */
    private int[] root = new int[0];
    /** By component: the edges that repairs may scan before its trees are planted afresh. */
    private long[] credit = new long[0];

    DynamicComponents(
            Digraph graph,
            Scratch scratch,
            ForestRepair repair,
            int firstPatience,
            Work work,
            SplittableRandom random) {
        super(work);
        this.scratch = scratch;
        this.repair = repair;
        this.firstPatience = firstPatience;
        rootsMoved = work.counter("rootsMoved");
        this.graph = graph;
        this.random = random;
        outTrees = new SpanningForest(graph, Direction.FORWARD, components, scratch, work);
        inTrees = new SpanningForest(graph, Direction.REVERSE, components, scratch, work);
        search = new OrderedSearch(graph, components, order, scratch, work);
        tarjan = new Tarjan(graph);
        replanted = work.counter("treesReplanted");
        searches = work.counter("orderedSearches");
    }

    Partition partition() {
        return components;
    }

    /** 0, 1 or 2. Only an edge that a tree holds needs a repair. */
    int treesHolding(int from, int to) {
        return (outTrees.parent(to) == from ? 1 : 0) + (inTrees.parent(from) == to ? 1 : 0);
    }

    int treeParent(int v) {
        return outTrees.parent(v);
    }

    long position(int component) {
        return order.position(component);
    }

    @Override
    void ensureCapacity(int capacity) {
        components.ensureCapacity(capacity);
        order.ensureCapacity(capacity);
        outTrees.ensureCapacity(capacity);
        inTrees.ensureCapacity(capacity);
        if (capacity > credit.length) {
            credit = Arrays.copyOf(credit, capacity);
            root = Arrays.copyOf(root, capacity);
        }
    }

    @Override
    void rebuild() {
        // A run of its own, so that arrays for the whole graph are not kept.
        Tarjan found = new Tarjan(graph);
        found.run();
        work.scanned(found.edgesScanned());
        components.assign(found);
        outTrees.clear();
        inTrees.clear();
        order.clear();
        pieces.clear();
        for (int index = found.count() - 1; index >= 0; index--) {
            pieces.add(components.componentOf(found.member(found.start(index))));
        }
        settlePieces(OrderList.HEAD, /* before= */ true);
    }

    void vertexInserted(int v) {
        int component = components.isolate(v);
        if (!gaveUp()) {
            pieces.clear();
            pieces.add(component);
            settlePieces(OrderList.HEAD, /* before= */ true);
        }
    }

    /** The vertex has lost its edges already. */
    void vertexDeleted(int v) {
        if (!gaveUp()) {
            order.remove(components.componentOf(v));
        }
        components.remove(v);
    }

    @Override
    boolean repairDeletion(int from, int to, long deadline) {

        int component = components.componentOf(from);
        long before = work.edgesScanned();
        if (outTrees.parent(to) == from) {
            outTrees.orphan(to);
        }
        if (inTrees.parent(from) == to) {
            inTrees.orphan(from);
        }
        for (int patience = firstPatience; !outTrees.orphans.isEmpty() || !inTrees.orphans.isEmpty(); ) {
            SpanningForest forest = outTrees.orphans.isEmpty() ? inTrees : outTrees;
            ForestRepair.Outcome outcome = repair.run(forest, patience, deadline);
            if (outcome == ForestRepair.Outcome.OVERDUE) {
                return false;
            }
            int farthest = outcome == ForestRepair.Outcome.PAUSED ? scratch.queue.topInt() : NONE;
            splitOff(component, forest == outTrees);
            if (farthest != NONE) {
                moveRootIfOutweighed(component, forest, farthest, patience);
                patience = (int) Math.min(Integer.MAX_VALUE, (long) PATIENCE_GROWTH * patience);
            }
        }
        credit[component] -= work.edgesScanned() - before;
        if (credit[component] < 0) {
            replanted.increment();
            plant(component);
        }
        return true;
    }

    @Override
    boolean repairInsertion(int from, int to, long deadline) {
        int tail = components.componentOf(from);
        int head = components.componentOf(to);
        if (tail == head || order.position(tail) < order.position(head)) {
            return true;
        }
        if (exhausted(deadline)) {
            return false;
        }
        searches.increment();
        search.run(tail, head);
        if (!search.cycle().isEmpty()) {
            merge(search.cycle(), search.host());
        }
        return true;
    }

    @Override
    long memoryBytes() {
        return components.memoryBytes()
                + order.memoryBytes()
                + outTrees.memoryBytes()
                + inTrees.memoryBytes()
                + tarjan.memoryBytes()
                + 12L * credit.length
                + 4L * vertices.elements().length
                + 4L * pieces.elements().length;
    }

    /** Makes components of what a repair cut off. It has no edge from the rest, or none to it, so it may stand next to it. */
    private void splitOff(int component, boolean before) {
        if (repair.cutOff.isEmpty()) {
            return;
        }
        pieces.clear();
        for (int batch = 0, start = 0; batch < repair.batchEnds.size(); start = repair.batchEnds.getInt(batch++)) {
            int size = repair.batchEnds.getInt(batch) - start;
            if (size == 1) {
                pieces.add(components.isolate(repair.cutOff.getInt(start)));
                continue;
            }
            vertices.clear();
            vertices.addElements(0, repair.cutOff.elements(), start, size);
            tarjan.run(vertices);
            work.scanned(tarjan.edgesScanned());
            for (int i = 0; i < tarjan.count(); i++) {
                pieces.add(components.separate(tarjan, before ? tarjan.count() - 1 - i : i));
            }
        }
        if (!before) {
            IntArrays.reverse(pieces.elements(), 0, pieces.size());
        }
        settlePieces(component, before);
    }

    /** If it is the root that has been cut off, repairing would take the whole component apart. */
    private void moveRootIfOutweighed(int component, SpanningForest forest, int candidate, int weight) {
        if (!forest.reachesAtLeast(root[component], weight)
                && outTrees.reachesAtLeast(candidate, weight)
                && inTrees.reachesAtLeast(candidate, weight)) {
            outTrees.moveRoot(root[component], candidate, weight);
            inTrees.moveRoot(root[component], candidate, weight);
            root[component] = candidate;
            rootsMoved.increment();
        }
    }

    private void settlePieces(int anchor, boolean before) {
        if (before) {
            order.insertBefore(anchor, pieces);
        } else {
            order.insertAfter(anchor, pieces);
        }
        for (int i = 0; i < pieces.size(); i++) {
            plant(pieces.getInt(i));
        }
    }

    /** The root is drawn by degree, so that it most likely lies in the heavy side of any later split. */
    private void plant(int component) {
        int chosen = components.firstMember(component);
        if (components.size(component) == 1) {
            outTrees.plantAlone(chosen);
            inTrees.plantAlone(chosen);
            root[component] = chosen;
            credit[component] = 0;
            return;
        }
        long volume = 0;
        for (int v = chosen; v != NONE; v = components.nextMember(v)) {
            volume += degree(v);
            outTrees.evict(v);
            inTrees.evict(v);
        }
        for (long ticket = random.nextLong(volume) - degree(chosen); ticket >= 0; ticket -= degree(chosen)) {
            chosen = components.nextMember(chosen);
        }
        root[component] = chosen;
        outTrees.plant(chosen);
        inTrees.plant(chosen);
        credit[component] = PLANTINGS_OF_CREDIT * volume;
    }

    private void merge(IntArrayList cycle, int host) {
        vertices.clear();
        for (int i = 0; i < cycle.size(); i++) {
            int guest = cycle.getInt(i);
            while (guest != host && components.size(guest) > 0) {
                int v = components.firstMember(guest);
                components.move(v, host);
                outTrees.evict(v);
                inTrees.evict(v);
                vertices.add(v);
                credit[host] += (long) PLANTINGS_OF_CREDIT * degree(v);
            }
        }
        outTrees.absorb(vertices);
        inTrees.absorb(vertices);
    }

    private int degree(int v) {
        return graph.out().degree(v) + graph.in().degree(v);
    }
}
