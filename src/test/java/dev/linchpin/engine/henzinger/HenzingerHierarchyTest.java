package dev.linchpin.engine.henzinger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Model;
import dev.linchpin.oracle.Shapes;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HenzingerHierarchyTest extends HenzingerEngineTest {
    @Override
    Plan.Chooser chooser() {
        return (n, m) -> new Plan(DoubleArrayList.of(n / 4.0, n / 10.0, n / 25.0), IntArrayList.of(9, 11, 13));
    }

    @Test
    void threeLevelsOfFewCentresLoseLinksAndBuildPathUnions() {
        Digraph graph = Shapes.grid(12);
        Work work = new Work();
        SingleSource structure = new SingleSource(
                graph, 0, List.of(Direction.FORWARD), new Sampling(chooser(), new SplittableRandom(1)), work);
        Centres centres = structure.centreGraph().centres;
        assertThat(IntStream.range(0, centres.count()).map(centres::level).distinct())
                .containsOnly(0, 1, 2);
        assertThat(centres.count()).isLessThan(graph.vertexCount() / 2);
        long unionsAtFirst = work.counters().get("pathUnionsBuilt");
        long[] edges = LongArrays.shuffle(graph.edges(), new Random(1));
        for (long edge : edges) {
            graph.removeEdge(Edges.from(edge), Edges.to(edge));
            structure.edgeDeleted(Edges.from(edge), Edges.to(edge));
            checkLinks(structure);
            assertThat(IntStream.of(graph.vertices())
                            .filter(structure.trees().get(0)::reaches)
                            .boxed()
                            .toList())
                    .isEqualTo(
                            List.copyOf(Model.induced(graph, graph.vertices()).reach(0)));
        }
        assertThat(structure.centreGraph().centres).isSameAs(centres);
        assertThat(work.counters().get("linksLost")).isGreaterThan(1000);
        assertThat(work.counters().get("pathUnionsBuilt")).isGreaterThan(unionsAtFirst + 100);
    }
}
