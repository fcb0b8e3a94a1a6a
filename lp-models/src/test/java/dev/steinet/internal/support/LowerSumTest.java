package dev.steinet.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LowerSumTest {
    @Test
    void isNeverAboveTheExactSumAndLosesAtMostADigit() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            LowerSum sum = new LowerSum();
            BigDecimal exact = BigDecimal.ZERO;
            for (int term = 0; term < 30; term++) {
                double value = Math.scalb(random.nextDouble(), random.nextInt(-40, 40));
                int times = random.nextInt(-9, 10);
                sum.add(value, times);
                exact = exact.add(new BigDecimal(value).multiply(BigDecimal.valueOf(times)));
            }
            assertThat(exact)
                    .isBetween(new BigDecimal(sum.value()), new BigDecimal(Math.nextUp(Math.nextUp(sum.value()))));
        }
    }

    @Test
    void directedSumsAreTheNearestOnTheirSide() {
        assertThat(Directed.addDown(1, -1e-30)).isEqualTo(Math.nextDown(1.0));
        assertThat(Directed.addUp(1, -1e-30)).isEqualTo(1);
        assertThat(Directed.addUp(1, 1e-30)).isEqualTo(Math.nextUp(1.0));
        assertThat(Directed.addDown(1e15, 0.5)).isEqualTo(1_000_000_000_000_000.5);
        assertThat(Directed.multiplyDown(0.1, 3)).isEqualTo(0.3);
    }
}
