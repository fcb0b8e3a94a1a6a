package dev.steinet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.ground.Terrain;
import dev.steinet.internal.links.RadioLinks;
import dev.steinet.internal.sites.SiteGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Settings;
import dev.steinet.model.Site;
import dev.steinet.run.Cancellation;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Position;
import dev.steinet.testing.Planted;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a run that is cut short still gives, and how soon. Work is counted, not timed. */
class StoppingTest {
    private static final Settings NO_TIME = Settings.defaults().withThreads(1).withTimeLimit(Duration.ofNanos(1));
    private static final List<Device> FAR_APART =
            Planted.devices("s", List.of(new double[] {0, 0}, new double[] {9.5, 0}));

    @Test
    void theCheapBoundsRunWithNoTimeAtAll() {
        Deployment.Builder twoPaths =
                Deployment.builder(FAR_APART, LpSpace.euclidean(2)).range(1).requirements(Requirements.uniform(2, 2));
        assertThat(Steinet.solve(twoPaths.build(), NO_TIME).bound().cost()).isEqualTo(18);
        assertThat(Steinet.solve(twoPaths.sensorsForward(false).build(), NO_TIME)
                        .bound()
                        .cost())
                .isEqualTo(18);
        List<Site> poles = IntStream.range(1, 38)
                .mapToObj(at -> new Site(new Device("p" + at, Position.of(at / 4.0, 0)), 0.1))
                .toList();
        assertThat(Steinet.solve(twoPaths.sites(poles).build(), NO_TIME).bound().cost())
                .isEqualTo(1.8);
    }

    @Test
    void aStopEndsTheListingOfLinksOverTerrain() {
        Deployment plain = Deployment.builder(FAR_APART, LpSpace.euclidean(2))
                .range(10)
                .terrain(Terrain.of(1, new float[1], (x, y) -> new double[] {x / 100, y / 100}))
                .build();
        List<Device> crowd = Planted.devices(
                "p",
                IntStream.range(0, 300)
                        .mapToObj(at -> new double[] {at / 300.0, 1})
                        .toList());
        AtomicInteger asked = new AtomicInteger();
        AtomicInteger links = new AtomicInteger();
        RadioLinks.forEach(
                plain.linkRule(),
                crowd,
                RadioLinks.Tasks.IN_TURN,
                () -> asked.incrementAndGet() > 3,
                (u, v) -> links.incrementAndGet());
        assertThat(links).hasValue(299 + 298);

        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        Run stopped = Run.unlimited(1).with(new Budget(Duration.ofDays(1), cancelled, () -> 0));
        List<Site> sites = crowd.stream().map(site -> new Site(site, 1)).toList();
        assertThat(SiteGraph.inTime(plain, sites, stopped)).isEmpty();
        SiteGraph whole = SiteGraph.of(plain, sites, stopped);
        assertThat(whole.completeInTime(new int[0], stopped)).isEmpty();
        assertThat(whole.complete(new int[0], stopped)).isPresent();
    }
}
