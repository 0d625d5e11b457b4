package dev.linchpin.engine.auto;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Tarjan;
import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

    private final Digraph graph;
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
    /** By component: the edges that repairs may scan before its trees are planted afresh. */
    private long[] credit = new long[0];

    DynamicComponents(Digraph graph, Scratch scratch, Work work, SplittableRandom random) {
        super(work);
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
        settlePiecesAfter(OrderList.HEAD);
    }

    void vertexInserted(int v) {
        int component = components.isolate(v);
        if (!gaveUp()) {
            pieces.clear();
            pieces.add(component);
            settlePiecesAfter(order.before(OrderList.HEAD));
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
        boolean inOutTree = outTrees.parent(to) == from;
        boolean inInTree = inTrees.parent(from) == to;
        if (!inOutTree && !inInTree) {
            return true;
        }
        int component = components.componentOf(from);
        long before = work.edgesScanned();
        // What the root no longer reaches has no edge from the rest, so it may stand just before it; and conversely.
        if (inOutTree) {
            if (!outTrees.repair(to, vertices, deadline)) {
                return false;
            }
            splitOffAfter(order.before(component));
        }
        if (inInTree) {
            if (!inTrees.repair(from, vertices, deadline)) {
                return false;
            }
            splitOffAfter(component);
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
                + 8L * credit.length
                + 4L * vertices.elements().length
                + 4L * pieces.elements().length;
    }

    /** Makes components of the vertices that a repair cut off. */
    private void splitOffAfter(int anchor) {
        if (vertices.isEmpty()) {
            return;
        }
        tarjan.run(vertices);
        work.scanned(tarjan.edgesScanned());
        pieces.clear();
        for (int index = tarjan.count() - 1; index >= 0; index--) {
            pieces.add(components.separate(tarjan, index));
        }
        settlePiecesAfter(anchor);
    }

    private void settlePiecesAfter(int anchor) {
        order.insertAfter(anchor, pieces);
        for (int i = 0; i < pieces.size(); i++) {
            plant(pieces.getInt(i));
        }
    }

    /** The root is drawn by degree, so that it most likely lies in the heavy side of any later split. */
    private void plant(int component) {
        int root = components.firstMember(component);
        if (components.size(component) == 1) {
            outTrees.plantAlone(root);
            inTrees.plantAlone(root);
            credit[component] = 0;
            return;
        }
        long volume = 0;
        for (int v = root; v != NONE; v = components.nextMember(v)) {
            volume += degree(v);
            outTrees.evict(v);
            inTrees.evict(v);
        }
        for (long ticket = random.nextLong(volume) - degree(root); ticket >= 0; ticket -= degree(root)) {
            root = components.nextMember(root);
        }
        outTrees.plant(root);
        inTrees.plant(root);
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
