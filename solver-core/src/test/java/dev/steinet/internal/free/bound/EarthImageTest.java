package dev.steinet.internal.free.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.space.Earth;
import dev.steinet.testing.Planted;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EarthImageTest {
    @Test
    void lengthensNoDistanceAndLeadsBack() {
        for (long seed = 0; seed < 500; seed++) {
            Random random = Planted.generator(seed);
            double degrees = Math.pow(10, random.nextDouble(-5, 2.3));
            double longitude = seed % 3 == 0 ? 180 : random.nextDouble(-180, 180);
            double latitude = seed % 5 == 0 ? 90 : random.nextDouble(-90, 90);
            double[][] points = Stream.generate(() -> new double[] {
                        longitude + random.nextDouble(-degrees, degrees),
                        Math.max(-90, Math.min(90, latitude + random.nextDouble(-degrees, degrees)))
                    })
                    .limit(5)
                    .toArray(double[][]::new);
            EarthImage map = new EarthImage(points);
            for (double[] a : points) {
                assertThat(Earth.WGS84.distance(a, map.original(map.image(a))))
                        .as("seed %d", seed)
                        .isLessThan(1e-6);
                for (double[] b : points) {
                    double geodesic = Earth.WGS84.distance(a, b);
                    assertThat(map.space().distance(map.image(a), map.image(b)))
                            .as("seed %d", seed)
                            .isBetween(geodesic * (degrees < 1 ? 0.999 : 0.6) - 1e-7, geodesic + 1e-7);
                }
            }
        }
    }
}
