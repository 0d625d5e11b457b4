package dev.linchpin.engine.algebraic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Shapes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatrixReachabilityTest {
    private static final BigInteger PRIME = BigInteger.valueOf(Field.PRIME);

    @Test
    void vanishingPivotDrawsNewWeights() {
        // With weights of 1, a cycle makes I - A singular.
        Iterator<Long> weights = List.of(1L, 1L, 5L).iterator();
        Digraph graph = Digraph.of(3, LongArrayList.of(Edges.of(0, 1), Edges.of(1, 2)));
        Work work = new Work();
        MatrixReachability matrix = new MatrixReachability(
                graph,
                () -> {
                    long weight = weights.next();
                    return edge -> weight;
                },
                work);
        graph.addEdge(1, 0);
        matrix.edgeChanged(1, 0, /* present= */ true);
        assertThat(work.counters()).containsEntry("redraws", 2L);
        assertThat(List.of(matrix.reaches(1, 0), matrix.reaches(0, 2), matrix.reaches(2, 0)))
                .containsExactly(true, true, false);
    }

    @Test
    void innerLoopAgreesWithBigIntegersAtTheExtremes() {
        Random random = new Random(1);
        long[] extremes = {0, 1, Field.PRIME / 2, Field.PRIME / 2 + 1, Field.PRIME - 1, Field.PRIME - 1};
        LongSupplier value = () -> random.nextInt(6) > 0 ? extremes[random.nextInt(6)] : random.nextLong(Field.PRIME);
        for (int round = 0; round < 5000; round++) {
            int count = round % 10;
            long[] factors = LongStream.generate(value).limit(count).toArray();
            long[][] rows = Stream.generate(
                            () -> LongStream.generate(value).limit(40).toArray())
                    .limit(count)
                    .toArray(long[][]::new);
            long[] target = LongStream.generate(value).limit(40).toArray();
            long[] expected = target.clone();
            long[] bySingleSteps = target.clone();
            for (int r = 0; r < count; r++) {
                for (int i = 0; i < target.length; i++) {
                    BigInteger product = BigInteger.valueOf(factors[r]).multiply(BigInteger.valueOf(rows[r][i]));
                    expected[i] = product.add(BigInteger.valueOf(expected[i]))
                            .mod(PRIME)
                            .longValue();
                    bySingleSteps[i] = Field.add(bySingleSteps[i], Field.multiply(factors[r], rows[r][i]));
                }
            }
            Field.addMultiples(target, factors, rows, count);
            assertThat(target).isEqualTo(expected).isEqualTo(bySingleSteps);
        }
    }

    @Test
    void noUpdateCostsMuchMoreThanTheMatrixHasEntries() {
        Digraph graph = Shapes.grid(10);
        Work work = new Work();
        MatrixReachability matrix = new MatrixReachability(graph, new SplittableRandom(1), work);
        for (long edge : LongArrays.shuffle(graph.edges(), new Random(1))) {
            long before = work.counters().get("fieldProducts");
            graph.removeEdge(Edges.from(edge), Edges.to(edge));
            matrix.edgeChanged(Edges.from(edge), Edges.to(edge), /* present= */ false);
            assertThat(work.counters().get("fieldProducts") - before).isBetween(100L, 120L * 100);
        }
    }
}
