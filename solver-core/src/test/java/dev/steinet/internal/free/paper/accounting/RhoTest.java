package dev.steinet.internal.free.paper.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.model.Problem;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import dev.steinet.testing.Planted;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RhoTest {
    @Test
    void rhoInThePlane() {
        assertThat(IntStream.rangeClosed(1, 5).mapToDouble(k -> Rho.of(problem(LpSpace.euclidean(2), k))))
                .containsExactly(9.0, 14.0, 42.0, 52.0, 99.0);
    }

    @ParameterizedTest
    @CsvSource({"1,2,2", "1,1,2", "2,2,5", "3,2,12", "2,1,4", "2,Infinity,4", "5,Infinity,32", "2,3,8", "4,2,80"})
    void deltaOfFlatSpaces(int dimension, double p, double delta) {
        assertThat(Rho.delta(problem(new LpSpace(dimension, p), 1))).isEqualTo(delta);
    }

    @Test
    void hugeValuesAreRoundedUp() {
        for (int dimension = 30; dimension <= 64; dimension++) {
            assertThat(new BigDecimal(Rho.delta(problem(LpSpace.euclidean(dimension), 1))))
                    .isGreaterThanOrEqualTo(BigDecimal.valueOf(3).pow(dimension).subtract(BigDecimal.ONE));
        }
    }

    @Test
    void anIcosahedronRefutesThePapersElevenInSpace() {
        LpSpace space = LpSpace.euclidean(3);
        double golden = (1 + Math.sqrt(5)) / 2;
        double scale = 0.98 / Math.hypot(1, golden);
        List<double[]> corners = new ArrayList<>();
        for (int corner = 0; corner < 12; corner++) {
            double[] point = new double[3];
            point[corner % 3] = corner % 2 == 0 ? scale : -scale;
            point[(corner + 1) % 3] = (corner < 6 ? scale : -scale) * golden;
            assertThat(space.distance(new double[3], point)).isLessThan(1);
            assertThat(corners).allMatch(other -> space.distance(other, point) > 1);
            corners.add(point);
        }
        assertThat(Rho.delta(problem(space, 1))).isEqualTo(corners.size());
    }

    @Test
    void onEarthTwoDevicesWithinSixtyDegreesAreLinkedAtEveryRange() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double range = Math.pow(10, random.nextDouble(2, 7.3));
            double latitude = random.nextDouble(-90, 90);
            double azimuth = random.nextDouble(360);
            GeodesicData a = Geodesic.WGS84.Direct(latitude, 0, azimuth, range);
            GeodesicData b = Geodesic.WGS84.Direct(latitude, 0, azimuth + 60, trial % 2 == 0 ? range : range / 2);
            assertThat(Earth.WGS84.distance(new double[] {a.lon2, a.lat2}, new double[] {b.lon2, b.lat2}))
                    .isLessThanOrEqualTo(range * (1 + Problem.LINK_TOLERANCE));
        }
        assertThat(Rho.delta(problem(Earth.WGS84, 1))).isEqualTo(5);
    }

    private static Problem problem(Space space, int k) {
        double[] origin = new double[space.dimension()];
        return new Problem(Planted.devices("s", List.of(origin, origin)), space, 1, Requirements.uniform(2, k));
    }
}
