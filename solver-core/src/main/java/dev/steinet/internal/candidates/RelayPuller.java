package dev.steinet.internal.candidates;

import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.internal.geometry.Spaces;
import dev.steinet.internal.geometry.frame.Frame;
import dev.steinet.internal.links.LinkChoice;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import dev.steinet.model.Link;
import dev.steinet.model.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves the relays of a plan together, which no choice among sites can. It picks the links that the plan should have,
 * some of them too long, and then pulls their ends together and pushes relays out of zones, in turn, until all fit.
 * It knows nothing of terrain, and what it returns has yet to be checked. Not thread-safe.
 */
final class RelayPuller {
    // In ranges.
    private static final double TAUT = 1 - 1e-5;
    private static final double FITS = 1 - 1e-8;
    private static final double LONGEST_WISH = 2.05;
    private static final double HOPELESS_EXCESS = 0.5;
    private static final double OVERPULL = 1.7;
    private static final int FEWEST_MOVED = 6;
    private static final int MOST_MOVED = 40;
    private static final int REWIRINGS = 4;
    private static final int SWEEPS_PER_CHECK = 12;
    private static final double LEAST_PROGRESS = 0.93;
    private static final int NANOS_PER_PAIR = 25;
    private static final int NANOS_PER_DEVICE = 1500;
    private static final int NANOS_PER_LOOK = 700;

    private final Deployment deployment;
    private final OpenLand land;
    private final SplittableRandom random;
    private final Run run;
    private final int fixed;
    private final double[][] points;
    private final Frame frame;
    private final int[][] near;
    private final boolean[] gone;
    private final boolean[] movable;
    private final boolean[] moved;

    RelayPuller(Deployment deployment, OpenLand land, List<double[]> relays, SplittableRandom random, Run run) {
        this.deployment = deployment;
        this.land = land;
        this.random = random;
        this.run = run;
        points = Stream.concat(Spaces.pointsOf(deployment.devices(List.of())).stream(), relays.stream())
                .toArray(double[][]::new);
        fixed = points.length - relays.size();
        double range = deployment.linkRule().range().orElseThrow();
        frame = Frame.of(deployment.space(), range, points[0], points.length);
        IntStream.range(0, points.length).forEach(device -> frame.put(device, points[device]));
        PointIndex index = new PointIndex(deployment.space(), points);
        int most = 24 + 4 * deployment.requirements().max();
        near = symmetric(IntStream.range(0, points.length)
                .mapToObj(device ->
                        index.nearest(points[device], most, (LONGEST_WISH + 0.5) * range, other -> other != device))
                .toArray(int[][]::new));
        gone = new boolean[points.length];
        movable = new boolean[points.length];
        moved = new boolean[points.length];
    }

    List<double[]> relays() {
        return IntStream.range(fixed, points.length)
                .filter(relay -> !gone[relay])
                .mapToObj(relay -> points[relay])
                .toList();
    }

    /** Brings each relay that stands in a zone out of it, and has the others follow as far as they can. */
    void bringAshore() {
        for (int relay = fixed; relay < points.length; relay++) {
            if (!land.admits(points[relay]) && !run.shouldStop()) {
                IntList region = regionAround(relay, MOST_MOVED);
                moved[relay] = true;
                pushAshore(region);
                finish(region, settle(region));
            }
        }
    }

    /** Tries to do without a relay, and tells whether that seems to work. */
    boolean dropOne() {
        int victim = random.nextInt(fixed, points.length);
        if (gone[victim]) {
            return false;
        }
        gone[victim] = true;
        IntList region = regionAround(victim, random.nextInt(FEWEST_MOVED, MOST_MOVED));
        gone[victim] = settle(region);
        finish(region, gone[victim]);
        return gone[victim];
    }

    private boolean settle(IntList region) {
        double before = Double.POSITIVE_INFINITY;
        for (int rewiring = 0; rewiring < REWIRINGS; rewiring++) {
            double excess = wishedLinks().map(links -> relax(links, region)).orElse(Double.POSITIVE_INFINITY);
            if (excess == 0 || excess > Math.min(HOPELESS_EXCESS, LEAST_PROGRESS * before)) {
                return excess == 0;
            }
            before = excess;
        }
        return false;
    }

    private void finish(IntList region, boolean keep) {
        for (int at = 0; at < region.size(); at++) {
            int relay = region.get(at);
            if (keep) {
                points[relay] = land.nearest(frame.point(relay)).orElse(points[relay]);
            }
            frame.put(relay, points[relay]);
            movable[relay] = false;
            moved[relay] = false;
        }
    }

    /** Marks the relays as movable that the fewest links lead to. */
    private IntList regionAround(int centre, int most) {
        IntList region = new IntList();
        IntList queue = new IntList();
        BitSet seen = new BitSet();
        queue.add(centre);
        seen.set(centre);
        for (int head = 0; head < queue.size() && region.size() < most; head++) {
            int device = queue.get(head);
            if (device >= fixed && !gone[device]) {
                region.add(device);
                movable[device] = true;
            }
            for (int other : near[device]) {
                if (!seen.get(other) && frame.distance(device, other) < LONGEST_WISH) {
                    seen.set(other);
                    queue.add(other);
                }
            }
        }
        return region;
    }

    private Optional<List<Link>> wishedLinks() {
        LinkChoice choice = new LinkChoice(deployment, points.length);
        long pairs = 0;
        for (int u = 0; u < points.length; u++) {
            for (int v : near[u]) {
                if (u < v && !gone[u] && !gone[v]) {
                    pairs++;
                    double length = frame.distance(u, v);
                    if (!movable[u] && !movable[v]) {
                        if (length <= 1 + Problem.LINK_TOLERANCE) {
                            choice.addFree(u, v);
                        }
                    } else if (length <= LONGEST_WISH) {
                        double price = length <= 1 ? length : 1 + 20 * (length - 1);
                        choice.offer(u, v, price * (1 + random.nextDouble()), length <= 1);
                    }
                }
            }
        }
        run.spend(NANOS_PER_PAIR * pairs + (long) NANOS_PER_DEVICE * points.length);
        return choice.choose(run);
    }

    /** Returns by how much the links are still too long in all, once that hardly falls any more. */
    private double relax(List<Link> links, IntList region) {
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 1; ; sweep++) {
            double excess = 0;
            for (Link link : links) {
                excess += shorten(link.u(), link.v());
            }
            run.spend((long) NANOS_PER_PAIR * links.size());
            if (!pushAshore(region)) {
                return Double.POSITIVE_INFINITY;
            }
            if (excess == 0 || (sweep % SWEEPS_PER_CHECK == 0 && !(excess < LEAST_PROGRESS * before))) {
                return excess;
            }
            before = sweep % SWEEPS_PER_CHECK == 0 ? excess : before;
        }
    }

    private double shorten(int u, int v) {
        double length = frame.distance(u, v);
        if (length <= FITS) {
            return 0;
        }
        double share = OVERPULL * (length - TAUT) / (movable[u] && movable[v] ? 2 : 1);
        if (movable[u]) {
            frame.pull(u, v, length, share);
            moved[u] = true;
        }
        if (movable[v]) {
            frame.pull(v, u, frame.distance(u, v), share);
            moved[v] = true;
        }
        return length - FITS;
    }

    private boolean pushAshore(IntList region) {
        for (int at = 0; at < region.size() && deployment.hasZones(); at++) {
            int relay = region.get(at);
            if (moved[relay]) {
                moved[relay] = false;
                run.spend(NANOS_PER_LOOK);
                Optional<double[]> shore = land.nearest(frame.point(relay));
                if (shore.isEmpty()) {
                    return false;
                }
                frame.put(relay, shore.get());
            }
        }
        return true;
    }

    private static int[][] symmetric(int[][] lists) {
        List<IntList> both = Stream.generate(IntList::new).limit(lists.length).toList();
        for (int u = 0; u < lists.length; u++) {
            for (int v : lists[u]) {
                both.get(u).addIfAbsent(v);
                both.get(v).addIfAbsent(u);
            }
        }
        return both.stream().map(IntList::toArray).toArray(int[][]::new);
    }
}
