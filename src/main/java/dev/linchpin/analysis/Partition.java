package dev.linchpin.analysis;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vertices, divided into numbered components. Every operation on one vertex is O(1) and is written to a journal,
 * so that a report costs what moved. Component numbers are arbitrary, below the capacity, and reused once empty.
 */
public final class Partition {
    /** By vertex: its component, or NONE if it is absent. */
    private int[] componentOf = new int[0];
    /** By vertex: its neighbours in its component's list, or NONE at the ends. */
    private int[] next = new int[0];

    private int[] previous = new int[0];
    /** By component: the head of its list. */
    private int[] first = new int[0];

    private int[] size = new int[0];
    private final IntArrayList freeNumbers = new IntArrayList();
    private int numbersIssued;
    private final SizeCensus census = new SizeCensus();
    private final Journal journal = new Journal();

    /** The strongly connected components of a graph. */
    public static Partition of(Digraph graph) {
        Tarjan tarjan = new Tarjan(graph);
        tarjan.run();
        Partition partition = new Partition();
        partition.ensureCapacity(graph.capacity());
        partition.assign(tarjan);
        return partition;
    }

    /** The same sets, under numbers of their own. */
    public Partition copy() {
        Partition copy = new Partition();
        copy.ensureCapacity(capacity());
        for (int component : components()) {
            int twin = copy.isolate(first[component]);
            for (int v = next[first[component]]; v != NONE; v = next[v]) {
                copy.move(v, twin);
            }
        }
        return copy;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > componentOf.length) {
            componentOf = ArrayGrowth.extend(componentOf, capacity, NONE);
            next = Arrays.copyOf(next, capacity);
            previous = Arrays.copyOf(previous, capacity);
            first = ArrayGrowth.extend(first, capacity, NONE);
            size = Arrays.copyOf(size, capacity);
            census.grow(capacity);
            journal.grow(capacity);
        }
    }

    public int capacity() {
        return componentOf.length;
    }

    public int count() {
        return numbersIssued - freeNumbers.size();
    }

    public int largest() {
        return census.largest();
    }

    public int smallest() {
        return census.smallest();
    }

    public int componentOf(int v) {
        return componentOf[v];
    }

    /** Zero for a number that is not in use. */
    public int size(int component) {
        return size[component];
    }

    public int firstMember(int component) {
        return first[component];
    }

    /** The member after v in its component, or NONE. */
    public int nextMember(int v) {
        return next[v];
    }

    /** Costs the index. */
    public int member(int component, int index) {
        int v = first[component];
        for (int i = 0; i < index; i++) {
            v = next[v];
        }
        return v;
    }

    public int[] members(int component) {
        int[] members = new int[size[component]];
        for (int v = first[component], i = 0; v != NONE; v = next[v]) {
            members[i++] = v;
        }
        return members;
    }

    /** The numbers in use, ascending. */
    public int[] components() {
        return IntStream.range(0, numbersIssued).filter(c -> size[c] > 0).toArray();
    }

    /** Former components of the vertices that moved; NONE for one that was absent. */
    public Journal journal() {
        return journal;
    }

    /** Puts v, present or not, alone in a component and returns that. */
    public int isolate(int v) {
        remove(v);
        int component = freeNumbers.isEmpty() ? numbersIssued++ : freeNumbers.popInt();
        enter(v, component);
        return component;
    }

    /** Moves v to a component that is in use. */
    public void move(int v, int component) {
        if (componentOf[v] != component) {
            remove(v);
            enter(v, component);
        }
    }

    public void remove(int v) {
        int component = componentOf[v];
        journal.record(v, component);
        if (component == NONE) {
            return;
        }
        if (previous[v] == NONE) {
            first[component] = next[v];
        } else {
            next[previous[v]] = next[v];
        }
        if (next[v] != NONE) {
            previous[next[v]] = previous[v];
        }
        componentOf[v] = NONE;
        census.resized(size[component], --size[component]);
        if (size[component] == 0) {
            freeNumbers.add(component);
        }
    }

    /** Moves the members of one of Tarjan's components to a new component and returns that. */
    public int separate(Tarjan found, int index) {
        int component = isolate(found.member(found.start(index)));
        for (int i = found.start(index) + 1; i < found.end(index); i++) {
            move(found.member(i), component);
        }
        return component;
    }

    /** Takes on the result of a run over all vertices. What is mostly unchanged keeps its number and does not move. */
    public void assign(Tarjan found) {
        boolean[] taken = new boolean[capacity()];
        int[] heir = new int[found.count()];
        for (int index = 0; index < heir.length; index++) {
            int best = NONE;
            long twiceTheSize = 2L * (found.end(index) - found.start(index));
            for (int i = found.start(index); i < found.end(index); i++) {
                int former = componentOf[found.member(i)];
                if (former != NONE
                        && !taken[former]
                        && size[former] < twiceTheSize
                        && (best == NONE || size[former] > size[best])) {
                    best = former;
                }
            }
            heir[index] = best;
            if (best != NONE) {
                taken[best] = true;
            }
        }
        for (int index = 0; index < heir.length; index++) {
            if (heir[index] == NONE) {
                separate(found, index);
            } else {
                for (int i = found.start(index); i < found.end(index); i++) {
                    move(found.member(i), heir[index]);
                }
            }
        }
    }

    public long memoryBytes() {
        return 32L * capacity() + 4L * freeNumbers.elements().length + journal.memoryBytes();
    }

    private void enter(int v, int component) {
        componentOf[v] = component;
        previous[v] = NONE;
        next[v] = first[component];
        if (next[v] != NONE) {
            previous[next[v]] = v;
        }
        first[component] = v;
        census.resized(size[component], ++size[component]);
    }
}
