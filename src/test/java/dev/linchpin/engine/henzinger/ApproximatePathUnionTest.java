package dev.linchpin.engine.henzinger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Family;
import dev.linchpin.oracle.Model;
import dev.linchpin.oracle.Shapes;
import dev.linchpin.oracle.StructureModel;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApproximatePathUnionTest {
    @ParameterizedTest
    @EnumSource
    void resultHoldsThePathUnionAndLiesWithinTheStretchedOne(Family family) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            int n = 10 + random.nextInt(90);
            Model<Integer> model = family.generate(random, n);
            Digraph graph = Digraph.of(
                    n, LongArrayList.toList(model.edges().stream().mapToLong(e -> Edges.of(e.get(0), e.get(1)))));
            int depth = 1 + random.nextInt(5);
            double stretched = (Math.log(graph.edgeCount()) / Math.log(2) + 3) * depth;
            ApproximatePathUnion union =
                    new ApproximatePathUnion(graph, 0, depth, new ApproximatePathUnion.Scratch(), new Work());
            for (long edge : LongArrays.shuffle(graph.edges(), random)) {
                int end = random.nextInt(random.nextBoolean() ? 10 : n);
                assertThat(IntStream.of(union.to(end)).boxed().toList())
                        .as("seed %d", seed)
                        .containsAll(StructureModel.pathUnion(model, 0, end, depth))
                        .isSubsetOf(StructureModel.pathUnion(model, 0, end, stretched));
                graph.removeEdge(Edges.from(edge), Edges.to(edge));
                model.removeEdge(Edges.from(edge), Edges.to(edge));
            }
        }
    }

    @Test
    void whatIsTooFarIsPaidForOnce() {
        Digraph graph = Shapes.grid(60);
        Work work = new Work();
        ApproximatePathUnion union = new ApproximatePathUnion(graph, 0, 8, new ApproximatePathUnion.Scratch(), work);
        long returned = IntStream.range(30 * 60, 60 * 60)
                .map(end -> union.to(end).length)
                .sum();
        // Each vertex has at most four edges. Searching afresh would scan over 1,000 for each of the 1,800 calls.
        assertThat(work.edgesScanned())
                .isLessThan(15 * (graph.edgeCount() + 4 * returned))
                .isLessThan(250_000);
    }
}
