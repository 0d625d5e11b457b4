package dev.linchpin.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DigraphTest {
    private static final int VERTICES = 3 * Adjacency.LONGEST_SCANNED;

    @Test
    void listsAgreeWithASetWhileHubsGainAndLoseTheirIndexes() {
        Random random = new Random(1);
        LongArrayList given = new LongArrayList();
        for (int i = 0; i < 4 * VERTICES; i++) {
            given.add(edgeAtAHub(random));
        }
        Digraph graph = Digraph.of(VERTICES, given);
        Set<Long> model = new HashSet<>(given);
        for (double share : new double[] {0.05, 0.95, 0.05, 0.5}) {
            assertHolds(graph, model);
            for (int step = 0; step < 20 * VERTICES; step++) {
                long edge = edgeAtAHub(random);
                assertThat(graph.hasEdge(Edges.from(edge), Edges.to(edge))).isEqualTo(model.contains(edge));
                boolean wanted = random.nextDouble() < share;
                if (wanted && model.add(edge)) {
                    graph.addEdge(Edges.from(edge), Edges.to(edge));
                } else if (!wanted && model.remove(edge)) {
                    graph.removeEdge(Edges.from(edge), Edges.to(edge));
                }
            }
        }
        assertHolds(graph, model);
    }

    @Test
    void removingAnAbsentEdgeChangesNothing() {
        LongArrayList edges = LongArrayList.of(Edges.of(0, 1), Edges.of(1, 2));
        Digraph graph = Digraph.of(3, edges);
        assertThatThrownBy(() -> graph.removeEdge(0, 2)).hasMessage("no edge from 0 to 2");
        assertThatThrownBy(() -> graph.removeEdge(2, 0)).hasMessage("no edge from 2 to 0");
        assertHolds(graph, new HashSet<>(edges));
    }

    private static long edgeAtAHub(Random random) {
        int hub = random.nextInt(2);
        int other = random.nextInt(VERTICES);
        return random.nextBoolean() ? Edges.of(hub, other) : Edges.of(other, hub);
    }

    private static void assertHolds(Digraph graph, Set<Long> model) {
        long[] expected = model.stream().mapToLong(Long::longValue).sorted().toArray();
        LongArrayList backwards = new LongArrayList();
        for (int v : graph.vertices()) {
            for (int i = graph.in().start(v); i < graph.in().end(v); i++) {
                backwards.add(Edges.of(graph.in().pool()[i], v));
                assertThat(graph.in().find(v, graph.in().pool()[i])).isEqualTo(i);
            }
        }
        assertThat(Arrays.stream(graph.edges()).sorted().toArray()).isEqualTo(expected);
        assertThat(backwards.longStream().sorted().toArray()).isEqualTo(expected);
    }
}
