package dev.linchpin.engine.auto;

import dev.linchpin.analysis.DominatorTree;
import dev.linchpin.engine.Work;
import dev.linchpin.graph.Adjacency;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * What one root reaches, and its dominator tree, under deletions and insertions. A spanning tree tells what is
 * reachable. A deletion asks {@link CutSearch} about the edge's head, and then only about the siblings that a moved
 * subtree has edges to. An insertion is the depth-based search of Georgiadis, Italiano, Laura and Santaroni, "An
 * experimental study of dynamic dominators".
 *
 * <p>No child lists are kept: an edge that leaves the dominator subtree of v ends no deeper than v, so the subtree is
 * what v reaches through deeper vertices.
 */
final class DynamicDominators extends Repairable {
    /** The spanning tree is planted afresh once deletions have cost this many plantings. */
    private static final int PLANTINGS_OF_CREDIT = 8;

    private final Digraph graph;
    private final Direction direction;
    private final Adjacency successors;
    private final DominatorTree dominators;
    private final SpanningForest spanning;
    private final ForestRepair repair;
    private final CutSearch cuts;
    private final Scratch scratch;
    private final DominatorScratch shared;
    private final Work.Counter cutSearches;
    private final Work.Counter replanted;
    private long credit;

    DynamicDominators(
            Digraph graph,
            DominatorTree dominators,
            Scratch scratch,
            DominatorScratch shared,
            ForestRepair repair,
            Work work) {
        super(work);
        this.repair = repair;
        this.graph = graph;
        this.scratch = scratch;
        this.shared = shared;
        direction = dominators.root().direction();
        successors = graph.successors(direction);
        this.dominators = dominators;
        spanning = new SpanningForest(graph, direction, null, scratch, work);
        cuts = new CutSearch(graph.predecessors(direction), spanning, scratch, work);
        cutSearches = work.counter("cutSearches");
        replanted = work.counter("treesReplanted");
    }

    DominatorTree tree() {
        return dominators;
    }

    @Override
    void ensureCapacity(int capacity) {
        dominators.ensureCapacity(capacity);
        spanning.ensureCapacity(capacity);
    }

    @Override
    void rebuild() {
        work.scanned(dominators.recompute(graph));
        plant();
    }

    @Override
    boolean repairDeletion(int from, int to, long deadline) {
        int tail = direction == Direction.FORWARD ? from : to;
        int head = direction == Direction.FORWARD ? to : from;
        if (tail == head
                || !spanning.contains(tail)
                || head == dominators.root().vertex()) {
            return true;
        }
        long before = work.edgesScanned();
        if (spanning.parent(head) == tail) {
            spanning.orphan(head);
        }
        if (repair.run(spanning, Integer.MAX_VALUE, deadline) == ForestRepair.Outcome.OVERDUE) {
            return false;
        }
        IntArrayList lost = repair.cutOff;
        shared.begin(graph.capacity());
        if (lost.isEmpty()) {
            shared.considered.add(head);
            shared.candidates.add(head);
        } else {
            dropAndNominateSuccessors(lost);
        }
        if (!settleCandidates(tail, deadline)) {
            return false;
        }
        credit -= work.edgesScanned() - before;
        if (credit < 0) {
            replanted.increment();
            plant();
        }
        return true;
    }

    @Override
    boolean repairInsertion(int from, int to, long deadline) {
        int tail = direction == Direction.FORWARD ? from : to;
        int head = direction == Direction.FORWARD ? to : from;
        if (!dominators.reaches(tail)) {
            return true;
        }
        if (dominators.reaches(head)) {
            return raise(tail, head, deadline);
        }
        IntArrayList gained = shared.gained;
        spanning.extend(tail, head, gained);
        shared.semiNca.run(head, direction, gained);
        work.scanned(shared.semiNca.edgesScanned());
        dominators.graft(shared.semiNca, tail);
        // To the vertices reached before, which rank lower, an edge from the gained region is as good as one from tail.
        int[] pool = successors.pool();
        for (int i = 0; i < gained.size(); i++) {
            int u = gained.getInt(i);
            work.scanned(successors.degree(u));
            credit += (long) PLANTINGS_OF_CREDIT * successors.degree(u);
            for (int j = successors.start(u), end = successors.end(u); j < end; j++) {
                if (spanning.rank(pool[j]) < spanning.rank(head) && !raise(tail, pool[j], deadline)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    long memoryBytes() {
        return spanning.memoryBytes();
    }

    private void plant() {
        long before = work.edgesScanned();
        spanning.clear();
        spanning.plant(dominators.root().vertex());
        credit = PLANTINGS_OF_CREDIT * (work.edgesScanned() - before + graph.capacity());
    }

    private void dropAndNominateSuccessors(IntArrayList lost) {
        int[] pool = successors.pool();
        for (int i = 0; i < lost.size(); i++) {
            int u = lost.getInt(i);
            dominators.drop(u);
            for (int j = successors.start(u), end = successors.end(u); j < end; j++) {
                int w = pool[j];
                if (spanning.parent(w) >= 0 && shared.considered.add(w)) {
                    shared.candidates.add(w);
                }
            }
            work.scanned(successors.degree(u));
        }
    }

    /** Depths keep their former values until all candidates are settled. */
    private boolean settleCandidates(int tail, long deadline) {
        IntArrayList candidates = shared.candidates;
        for (int next = 0; next < candidates.size(); next++) {
            if (exhausted(deadline)) {
                return false;
            }
            int v = candidates.getInt(next);
            int former = dominators.immediate(v);
            int current = cuts.immediateDominator(v, former, tail);
            cutSearches.increment();
            if (current != former) {
                dominators.setImmediate(v, current);
                displaceSubtree(v, dominators.depth(v));
            }
        }
        correctDepths();
        return true;
    }

    /** Takes in an edge between reachable vertices. All that it affects become children of their common dominator. */
    private boolean raise(int tail, int head, long deadline) {
        if (exhausted(deadline)) {
            return false;
        }
        int common = commonDominator(tail, head);
        int shallowest = dominators.depth(common) + 2;
        if (dominators.depth(head) < shallowest) {
            return true;
        }
        shared.begin(graph.capacity());
        shared.considered.add(head);
        KeyedHeap deepestFirst = scratch.heap;
        deepestFirst.clear();
        deepestFirst.push(-dominators.depth(head), head);
        while (!deepestFirst.isEmpty()) {
            int v = deepestFirst.pop();
            dominators.setImmediate(v, common);
            displaceSubtree(v, shallowest);
            while (!shared.candidates.isEmpty()) {
                int affected = shared.candidates.popInt();
                deepestFirst.push(-dominators.depth(affected), affected);
            }
        }
        correctDepths();
        return true;
    }

    private int commonDominator(int first, int second) {
        int a = first;
        int b = second;
        long steps = 0;
        for (; a != b; steps++) {
            if (dominators.depth(a) >= dominators.depth(b)) {
                a = dominators.immediate(a);
            } else {
                b = dominators.immediate(b);
            }
        }
        work.scanned(steps);
        return a;
    }

    /** Notes the subtree of v as displaced, and nominates what it has edges to outside, down from the given depth. */
    private void displaceSubtree(int v, int shallowest) {
        IntArrayList displaced = shared.displaced;
        int depth = dominators.depth(v);
        int[] pool = successors.pool();
        int next = displaced.size();
        shared.staleDepth.add(v);
        displaced.add(v);
        for (; next < displaced.size(); next++) {
            int u = displaced.getInt(next);
            for (int i = successors.start(u), end = successors.end(u); i < end; i++) {
                int w = pool[i];
                if (dominators.depth(w) > depth) {
                    if (shared.staleDepth.add(w)) {
                        displaced.add(w);
                    }
                } else if (dominators.depth(w) >= shallowest && shared.considered.add(w)) {
                    shared.candidates.add(w);
                }
            }
            work.scanned(successors.degree(u));
        }
    }

    private void correctDepths() {
        IntArrayList chain = scratch.stack;
        chain.clear();
        for (int i = 0; i < shared.displaced.size(); i++) {
            int above = shared.displaced.getInt(i);
            for (; shared.staleDepth.has(above); above = dominators.immediate(above)) {
                shared.staleDepth.remove(above);
                chain.add(above);
            }
            for (int depth = dominators.depth(above); !chain.isEmpty(); ) {
                dominators.setDepth(chain.popInt(), ++depth);
            }
        }
    }
}
