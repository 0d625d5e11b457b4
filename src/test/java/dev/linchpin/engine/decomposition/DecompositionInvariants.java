package dev.linchpin.engine.decomposition;

import static dev.linchpin.graph.Digraph.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a decomposition against its definition. */
public final class DecompositionInvariants {
    private DecompositionInvariants() {}

    public static void check(Digraph graph, SccDecomposition decomposition) {
        checkChildren(graph, decomposition.tree);
        checkEdges(graph, decomposition);
    }

    /** The children of a node are its split vertex and the components of the rest. */
    private static void checkChildren(Digraph graph, NodeTree tree) {
        Map<Integer, List<Integer>> children =
                IntStream.range(1, tree.count()).boxed().collect(Collectors.groupingBy(tree::parent));
        children.forEach((node, below) -> {
            Model<Integer> rest = Model.induced(graph, vertices(tree, node).toIntArray());
            Set<Set<Integer>> found = new HashSet<>();
            for (int child : below) {
                IntArrayList members = vertices(tree, child);
                if (tree.isPivot(child)) {
                    assertThat(members.size()).isOne();
                    rest.removeVertex(members.getInt(0));
                } else {
                    found.add(new TreeSet<>(members));
                }
            }
            assertThat(below.stream().filter(tree::isPivot).count()).isEqualTo(node == NodeTree.TOP ? 0 : 1);
            assertThat(found)
                    .as("children of %d", node)
                    .isEqualTo(new HashSet<>(rest.components().values()));
        });
    }

    /** An edge's ends are the two children of the lowest common ancestor, and the counts add those up. */
    private static void checkEdges(Digraph graph, SccDecomposition decomposition) {
        int[] out = new int[decomposition.tree.capacity()];
        int[] in = new int[out.length];
        for (long edge : graph.edges()) {
            IntArrayList tail = ancestors(decomposition.tree, Edges.from(edge));
            IntArrayList head = ancestors(decomposition.tree, Edges.to(edge));
            while (!tail.isEmpty() && tail.topInt() == head.topInt()) {
                tail.popInt();
                head.popInt();
            }
            int position = graph.out().find(Edges.from(edge), Edges.to(edge));
            assertThat(new int[] {
                        decomposition.tails.node[position],
                        decomposition.heads.node[graph.in().find(Edges.to(edge), Edges.from(edge))]
                    })
                    .isEqualTo(tail.isEmpty() ? new int[] {NONE, NONE} : new int[] {tail.topInt(), head.topInt()});
            if (!tail.isEmpty()) {
                out[tail.topInt()]++;
                in[head.topInt()]++;
            }
        }
        assertThat(decomposition.tails.count).isEqualTo(out);
        assertThat(decomposition.heads.count).isEqualTo(in);
    }

    private static IntArrayList ancestors(NodeTree tree, int v) {
        IntArrayList path = new IntArrayList();
        for (int node = tree.nodeOfLeaf(tree.leaves.componentOf(v)); node != NodeTree.TOP; node = tree.parent(node)) {
            path.add(node);
        }
        return path;
    }

    private static IntArrayList vertices(NodeTree tree, int node) {
        IntArrayList vertices = new IntArrayList();
        tree.listVertices(node, vertices);
        return vertices;
    }
}
