package dev.linchpin.oracle;

import dev.linchpin.graph.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A graph whose answers come straight from their definitions, sharing no code with the product. Small graphs only. */
public final class Model<V extends Comparable<V>> {
    private final NavigableMap<V, Set<V>> successors = new TreeMap<>();

    /** The subgraph on these vertices. */
    public static Model<Integer> induced(Digraph graph, int[] vertices) {
        Model<Integer> model = new Model<>();
        Arrays.stream(vertices).forEach(model::addVertex);
        for (int u : vertices) {
            Arrays.stream(graph.out().pool(), graph.out().start(u), graph.out().end(u))
                    .filter(model.successors::containsKey)
                    .forEach(v -> model.addEdge(u, v));
        }
        return model;
    }

    public Model<V> copy() {
        Model<V> copy = new Model<>();
        successors.forEach((v, heads) -> copy.successors.put(v, new TreeSet<>(heads)));
        return copy;
    }

    public Model<V> reversed() {
        Model<V> reversed = new Model<>();
        successors.keySet().forEach(reversed::addVertex);
        edges().forEach(edge -> reversed.addEdge(edge.get(1), edge.get(0)));
        return reversed;
    }

    public boolean addVertex(V v) {
        return successors.putIfAbsent(v, new TreeSet<>()) == null;
    }

    public boolean addEdge(V from, V to) {
        addVertex(from);
        addVertex(to);
        return successors.get(from).add(to);
    }

    public boolean removeEdge(V from, V to) {
        return successors.containsKey(from) && successors.get(from).remove(to);
    }

    public boolean removeVertex(V v) {
        successors.values().forEach(heads -> heads.remove(v));
        return successors.remove(v) != null;
    }

    public List<V> vertices() {
        return List.copyOf(successors.keySet());
    }

    public List<List<V>> edges() {
        List<List<V>> edges = new ArrayList<>();
        successors.forEach((from, heads) -> heads.forEach(to -> edges.add(List.of(from, to))));
        return edges;
    }

    public boolean hasEdge(V from, V to) {
        return successors.containsKey(from) && successors.get(from).contains(to);
    }

    /** Hops from the source to all that it reaches without the avoided vertex, which may be null. */
    public Map<V, Integer> distances(V source, V avoided) {
        Map<V, Integer> distances = new HashMap<>();
        Deque<V> queue = new ArrayDeque<>();
        if (!source.equals(avoided)) {
            distances.put(source, 0);
            queue.add(source);
        }
        while (!queue.isEmpty()) {
            V u = queue.remove();
            for (V v : successors.get(u)) {
                if (!v.equals(avoided) && distances.putIfAbsent(v, distances.get(u) + 1) == null) {
                    queue.add(v);
                }
            }
        }
        return distances;
    }

    public NavigableSet<V> reach(V source) {
        return new TreeSet<>(distances(source, null).keySet());
    }

    /** Each vertex's component: what it reaches and is reached by. */
    public Map<V, NavigableSet<V>> components() {
        Model<V> reversed = reversed();
        Map<V, NavigableSet<V>> components = new TreeMap<>();
        for (V v : successors.keySet()) {
            if (!components.containsKey(v)) {
                NavigableSet<V> members = reach(v);
                members.retainAll(reversed.distances(v, null).keySet());
                members.forEach(member -> components.put(member, members));
            }
        }
        return components;
    }

    /** For each reachable vertex, the others that the root cannot reach without it. */
    public Map<V, NavigableSet<V>> dominated(V root) {
        NavigableSet<V> reach = reach(root);
        Map<V, NavigableSet<V>> dominated = new TreeMap<>();
        for (V v : reach) {
            NavigableSet<V> lost = new TreeSet<>(reach);
            lost.remove(v);
            distances(root, v).keySet().forEach(lost::remove);
            dominated.put(v, lost);
        }
        return dominated;
    }

    /** For each reachable vertex, its strict dominators from the root down. */
    public Map<V, List<V>> chains(V root) {
        Map<V, NavigableSet<V>> dominated = dominated(root);
        Map<V, List<V>> chains = new TreeMap<>();
        dominated.keySet().forEach(v -> chains.put(v, new ArrayList<>()));
        dominated.keySet().stream()
                .sorted(Comparator.comparing(v -> -dominated.get(v).size()))
                .forEach(
                        above -> dominated.get(above).forEach(v -> chains.get(v).add(above)));
        return chains;
    }
}
