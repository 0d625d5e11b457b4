package dev.linchpin.engine.henzinger;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class PlanTest {
    @Test
    void denseGraphsGetTheCentresOfSectionFourPointTwo() {
        Plan plan = Plan.ofThePaper(1 << 14, 1 << 21);
        // b = n^(9/7) / m^(3/7) and c = m^(1/7) n^(4/7)
        assertThat(plan.centres().toDoubleArray()).containsExactly(new double[] {2048, 512}, Offset.offset(0.01));
        assertThat(plan.depths().getInt(1)).isCloseTo((3 + 21) * plan.depths().getInt(0), Offset.offset(24));
    }
}
