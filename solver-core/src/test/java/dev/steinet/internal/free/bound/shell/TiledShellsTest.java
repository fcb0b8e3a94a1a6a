package dev.steinet.internal.free.bound.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.free.bound.BoundFixtures;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.paper.TiledDesign;
import dev.steinet.internal.free.paper.reduction.PaperPlacement;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.internal.support.Workers;
import dev.steinet.model.LowerBound;
import dev.steinet.model.Problem;
import dev.steinet.model.ShellCertificate;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Earth;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import dev.steinet.testing.Planted;
import dev.steinet.verify.BoundChecker;
import dev.steinet.verify.BoundVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TiledShellsTest {
    @Test
    void everyCertificateIsConfirmedAndBelowThePlantedRelays() {
        int positive = 0;
        for (long seed = 0; seed < 12; seed++) {
            Random random = Planted.generator(seed);
            Space space = seed % 6 == 5 ? Earth.WGS84 : new LpSpace(2, seed % 3 == 0 ? 1 : 2);
            Requirements.Kind kind = List.of(Requirements.Kind.values()).get(random.nextInt(4));
            Planted planted = Planted.of(seed, space, kind, 1 + random.nextInt(3), 24);
            for (ShellCertificate shells :
                    certificates(planted.problem(), planted.relayCoordinates(), 12, Run.unlimited(seed))) {
                assertThat(shells.relays())
                        .as("%s", planted)
                        .isLessThanOrEqualTo(planted.relays().size());
                assertConfirmed(planted.problem(), shells);
                positive += shells.relays() > 0 ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(8);
    }

    @Test
    void tilesLoseLittleAtTheirSeamsAndAreTheSameOnAnyNumberOfThreads() {
        Problem problem = BoundFixtures.square(1, 240, 24, 2);
        List<double[]> relays = PaperPlacement.of(problem, new TiledDesign(problem, Run.unlimited(1)).edges())
                .relays();
        List<ShellCertificate> tiled = certificates(problem, relays, 60, Run.unlimited(1));
        ShellCertificate last = tiled.get(tiled.size() - 1);

        assertConfirmed(problem, last);
        assertThat((double) last.relays())
                .isGreaterThan(0.9
                        * certificates(problem, relays, 240, Run.unlimited(1))
                                .get(0)
                                .relays());
        try (Workers workers = new Workers(4)) {
            assertThat(certificates(
                            problem, relays, 60, new Run(Budget.unlimited(), workers, 1, ProgressListener.NONE)))
                    .isEqualTo(tiled);
        }
    }

    private static List<ShellCertificate> certificates(
            Problem problem, List<double[]> relays, int mostInATile, Run run) {
        List<ShellCertificate> found = new ArrayList<>();
        TiledShells.solve(Relaxation.of(problem).flat(), relays, mostInATile, List.of(3, 5), run, found::add);
        return found;
    }

    private static void assertConfirmed(Problem problem, ShellCertificate shells) {
        BoundVerdict verdict =
                BoundChecker.check(problem, new LowerBound(shells.relays(), "shells", Optional.of(shells)));
        assertThat(verdict.status()).as(verdict.explanation()).isEqualTo(BoundVerdict.Status.CONFIRMED);
    }
}
