package dev.steinet.internal.geometry.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2, 3, Double.POSITIVE_INFINITY})
    void pullsShortenAnEdgeByTheAmountAsked(double p) {
        Frame frame = Frame.of(new LpSpace(3, p), 2, new double[] {5, 5, 5}, 2);
        frame.put(0, new double[] {1, 2, 3});
        frame.put(1, new double[] {9, -4, 7});
        double before = frame.distance(0, 1);

        frame.pull(0, 1, before, 1e-3);

        assertThat(frame.distance(0, 1)).isCloseTo(before - 1e-3, within(1e-6));
    }

    @Test
    void earthDistancesAreJustAboveTheGeodesic() {
        Random random = new Random(1);
        Frame frame = Frame.of(Earth.WGS84, 1, new double[2], 2);
        for (int trial = 0; trial < 2000; trial++) {
            double[] a = {360 * random.nextDouble() - 180, trial % 10 == 0 ? 90 : 180 * random.nextDouble() - 90};
            double[] far = {360 * random.nextDouble() - 180, 180 * random.nextDouble() - 90};
            double[] b = Earth.WGS84.between(a, far, 0.9 * Math.pow(1e-6, random.nextDouble()));
            frame.put(0, a);
            frame.put(1, b);
            double geodesic = Earth.WGS84.distance(a, b);
            double excess = geodesic * (geodesic < 1e7 ? 0.004 * Math.pow(geodesic / 1.27e7, 4) : 0.05);

            assertThat(frame.distance(0, 1)).as("trial %d", trial).isBetween(geodesic - 1e-7, geodesic + excess + 1e-7);
            assertThat(Earth.WGS84.distance(frame.point(1), b)).isLessThan(1e-7);
        }
    }
}
