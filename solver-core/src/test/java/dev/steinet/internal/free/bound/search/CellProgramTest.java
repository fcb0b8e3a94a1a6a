package dev.steinet.internal.free.bound.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.internal.free.bound.BoundFixtures;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.Run;
import dev.steinet.model.ShellCertificate;
import dev.steinet.testing.Planted;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CellProgramTest {
    @Test
    void neverExceedsAPlantedCount() {
        int met = 0;
        for (int seed = 0; seed < 45; seed++) {
            Planted planted = Planted.random(seed).minimal();
            Relaxation problem = Relaxation.of(planted.problem()).flat();
            int count = planted.relays().size();
            if (problem.space().dimension() <= 2 && count > 0) {
                AtomicInteger bound = new AtomicInteger();
                // Without shells the cuts of the cell graph must do all the work, and with a wrong count they go on
                // trying.
                ShellCertificate shells = seed % 2 == 0
                        ? new ShellCertificate(0, List.of())
                        : BoundFixtures.shells(problem, planted.relayCoordinates(), Run.unlimited(seed));
                CellProgram.solve(
                        problem,
                        shells,
                        0,
                        () -> count + 1,
                        seed % 3 == 0,
                        BoundFixtures.stoppingAfter(1500),
                        bound::set);

                assertThat(bound.get()).as("%s", planted).isLessThanOrEqualTo(count);
                met += bound.get() == count ? 1 : 0;
            }
        }
        assertThat(met).isGreaterThan(4);
    }
}
