package dev.steinet.internal.free.bound.components;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.free.FreePlacement;
import dev.steinet.internal.free.anneal.backbone.Backbone;
import dev.steinet.internal.free.bound.BoundFixtures;
import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.Certificate;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Problem;
import dev.steinet.model.TileCertificate;
import dev.steinet.model.TreeCertificate;
import dev.steinet.model.TreeCertificate.Stop;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import dev.steinet.testing.Planted;
import dev.steinet.verify.BoundChecker;
import dev.steinet.verify.BoundVerdict;
import dev.steinet.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledTreesTest {
    private static final Problem FIELD = BoundFixtures.square(1, 240, 22, 1);
    private static final List<TreeCertificate> TILES = tilesOf(FIELD, 60, Run.unlimited(1));

    @Test
    void noTileClaimsMoreThanThePlantedRelaysInItsBox() {
        int proved = 0;
        for (long seed = 0; seed < 30; seed++) {
            double p = List.of(2.0, 1.0, Double.POSITIVE_INFINITY, 1.5).get((int) seed % 4);
            Planted planted = Planted.of(seed, new LpSpace(2, p), Requirements.Kind.UNIFORM, 1, 50)
                    .minimal();
            Problem problem = planted.problem();
            List<TreeCertificate> tiles = tilesOf(problem, 25, Run.unlimited(seed));
            double[][] sensors = problem.sensorCoordinates();
            for (TreeCertificate tile : tiles) {
                Box box = Box.around(tile.path().stream()
                        .flatMap(stop -> stop.sensors().stream())
                        .map(sensor -> sensors[sensor])
                        .toArray(double[][]::new));
                assertThat(planted.relayCoordinates())
                        .filteredOn(relay -> box.overshoot(relay) < 0)
                        .as("%s", planted)
                        .hasSizeGreaterThanOrEqualTo(tile.relays());
                proved += tile.relays();
            }
            assertThat(check(problem, tiles).status()).as("%s", planted).isEqualTo(BoundVerdict.Status.CONFIRMED);
        }
        assertThat(proved).isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 240})
    void everyPlanWorksAndSavesRelaysAboveAConfirmedBound(int mostInATile) {
        Finds finds = new Finds(FIELD, mostInATile, Run.unlimited(1));
        CostBound bound = CostBound.provedBy(finds.certificates.get(finds.certificates.size() - 1));

        assertThat(bound.by()).isEqualTo(mostInATile == 240 ? "components" : "tiles");
        assertThat(BoundChecker.check(Deployment.of(FIELD), bound).status()).isEqualTo(BoundVerdict.Status.CONFIRMED);
        assertThat(finds.plans).isNotEmpty().allSatisfy(plan -> {
            List<Device> relays = FreePlacement.of(
                            Backbone.ofLinks(FIELD, plan.hubs(), plan.chains(), Run.unlimited(1)))
                    .writeOutUntidied()
                    .relays();
            assertThat(Verifier.verify(FIELD, relays).isFeasible()).isTrue();
            assertThat((double) relays.size()).isBetween(bound.cost(), 0.9 * Incumbent.costOf(finds.design));
        });
    }

    @Test
    void isConfirmedAndTheSameOnAnyNumberOfThreads() {
        assertThat(TILES).hasSize(4);
        assertThat(check(FIELD, TILES).status()).isEqualTo(BoundVerdict.Status.CONFIRMED);
        try (Workers workers = new Workers(4)) {
            assertThat(tilesOf(FIELD, 60, new Run(Budget.unlimited(), workers, 1, ProgressListener.NONE)))
                    .isEqualTo(TILES);
        }
    }

    @Test
    void isConfirmedOnEarth() {
        List<double[]> degrees = Arrays.stream(FIELD.sensorCoordinates())
                .map(point -> new double[] {8 + point[0] / 80, 45 + point[1] / 111})
                .toList();
        Problem problem = new Problem(Planted.devices("s", degrees), Earth.WGS84, 1000, FIELD.requirements());
        List<TreeCertificate> tiles = tilesOf(problem, 60, Run.unlimited(1));

        assertThat(tiles).hasSize(4);
        assertThat(check(problem, tiles).status()).isEqualTo(BoundVerdict.Status.CONFIRMED);
    }

    @Test
    void refusesEveryKindOfTampering() {
        TreeCertificate tile = TILES.get(0);
        List<Stop> heavier = tile.path().stream()
                .map(stop -> new Stop(2 * stop.weight(), stop.sensors()))
                .toList();
        List<Stop> stranger = new ArrayList<>(tile.path());
        stranger.add(new Stop(0, List.of(FIELD.sensors().size())));

        assertRefused(FIELD, List.of(tile, TILES.get(1), tile), "tiles 1 and 3 overlap");
        assertRefused(FIELD, List.of(like(tile, tile.relays() + 1, tile.path())), "in tile 1, its tree proves");
        assertRefused(FIELD, List.of(like(tile, tile.relays() + 1, heavier)), "relays may join sensors");
        assertRefused(FIELD, List.of(like(tile, tile.relays(), stranger)), "out of range");
        assertRefused(FIELD, List.of(like(tile, 0, List.of())), "has no sensor");
        assertRefused(new Problem(FIELD.sensors(), FIELD.space(), 1.4, FIELD.requirements()), TILES, "relays may join");
        assertRefused(
                new Problem(FIELD.sensors(), FIELD.space(), 1, Requirements.subset(240, new int[] {0, 1}, 1)),
                TILES,
                "all sensors");
    }

    @Test
    void countsNoRelayThatCanStandOutsideTheBoxOrThatAnUnlistedSensorSaves() {
        // The corners span the box. Sensor 2 is 1.5 from its border, and sensor 3 would lead from there to the border.
        double[][] sensors = {{0, 0}, {10, 10}, {1.5, 5}, {0.7, 5}};
        Problem apart = BoundFixtures.uniform(1, sensors[0], sensors[1], sensors[2]);

        assertThat(check(apart, loneSensor(1)).status()).isEqualTo(BoundVerdict.Status.CONFIRMED);
        assertRefused(apart, loneSensor(2), "1 relays may join");
        assertRefused(BoundFixtures.uniform(1, sensors), loneSensor(1), "0 relays may join");
    }

    private static List<TreeCertificate> loneSensor(int relays) {
        return List.of(new TreeCertificate(
                relays,
                16,
                false,
                List.of(new Stop(0, List.of(0, 1)), new Stop(relays * TreeCertificate.UNIT, List.of(2)))));
    }

    private static TreeCertificate like(TreeCertificate tile, int relays, List<Stop> path) {
        return new TreeCertificate(relays, tile.directions(), tile.hulls(), path);
    }

    private static List<TreeCertificate> tilesOf(Problem problem, int mostInATile, Run run) {
        List<Certificate> found = new Finds(problem, mostInATile, run).certificates;
        return found.isEmpty() ? List.of() : ((TileCertificate) found.get(found.size() - 1)).tiles();
    }

    private static final class Finds implements TiledTrees.Client {
        final List<Certificate> certificates = new ArrayList<>();
        final List<ComponentLayout> plans = new ArrayList<>();
        final List<Edge> design;

        Finds(Problem problem, int mostInATile, Run run) {
            design = new RelayGraph(problem).spanningForest();
            TiledTrees.solve(Relaxation.of(problem).flat(), mostInATile, this, run);
        }

        @Override
        public List<Edge> design() {
            return design;
        }

        @Override
        public void certified(Certificate certificate) {
            certificates.add(certificate);
        }

        @Override
        public void placed(ComponentLayout tree) {
            plans.add(tree);
        }
    }

    private static BoundVerdict check(Problem problem, List<TreeCertificate> tiles) {
        int relays = tiles.stream().mapToInt(TreeCertificate::relays).sum();
        return BoundChecker.check(
                Deployment.of(problem), CostBound.of(relays, "tiles").withTiles(tiles));
    }

    private static void assertRefused(Problem problem, List<TreeCertificate> tiles, String reason) {
        BoundVerdict verdict = check(problem, tiles);
        assertThat(verdict.status()).isEqualTo(BoundVerdict.Status.REFUSED);
        assertThat(verdict.explanation()).contains(reason);
    }
}
