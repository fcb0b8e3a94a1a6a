package dev.steinet.internal.free.bound.components;

import dev.steinet.internal.free.bound.Box;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.support.Run;
import dev.steinet.model.TreeCertificate;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the weighted tree of one tile. A fence of made-up sensors just inside its box stands for the outside: whatever
 * has a link out of the box has one to the fence. There is no LP; distances start as a share of those of a spanning
 * tree, and yield to each component that refutes them until an {@link Enumeration} finds none.
 */
final class TreeTile {
    // In reaches. The inset exceeds half the spacing, so that in any norm a post is nearer than the border.
    private static final double FENCE_INSET = 0.06;
    private static final double POST_SPACING = 0.1;
    private static final int MOST_POSTS = 40_000;
    private static final int SIDES = 16;
    // With longer chains the branches grow countless, and the length of a Steiner tree is the better bound.
    private static final double MOST_RELAYS_PER_GROUP = 3;
    private static final int SMALL_COMPONENT = 4;
    private static final int MOST_REPAIRS = 12;
    private static final long WORK_PER_SENSOR = 1_000_000;
    private static final long SETUP_NANOS_PER_SENSOR = 10_000;

    private TreeTile() {}

    /** Returns a tree whose first stop is the outside, or nothing if the tile is unfit or the run stops. */
    static Optional<TreeCertificate> prove(Relaxation whole, int[] tile, double share, Run run) {

        Box box = Box.around(
                IntStream.of(tile).mapToObj(sensor -> whole.sensors()[sensor]).toArray(double[][]::new));
        double width = (box.high()[0] - box.low()[0]) / whole.reach();
        double height = (box.high()[1] - box.low()[1]) / whole.reach();
        if (run.shouldStop() || Math.min(width, height) < 1 || 2 * (width + height) > MOST_POSTS * POST_SPACING) {
            return Optional.empty();
        }
        List<double[]> points = fence(box, whole.reach());
        int posts = points.size();
        IntStream.of(tile).forEach(sensor -> points.add(whole.sensors()[sensor]));
        Groups groups = new Groups(whole.on(points.toArray(double[][]::new), Requirements.uniform(points.size(), 1)));
        run.spend(SETUP_NANOS_PER_SENSOR * points.size());
        return provedMetric(groups, share, run).map(metric -> {
            List<List<Integer>> stops = Stream.<List<Integer>>generate(ArrayList::new)
                    .limit(groups.count)
                    .toList();
            IntStream.range(0, tile.length)
                    .forEach(at ->
                            stops.get(metric.rank(groups.groupOf[posts + at])).add(tile[at]));
            return new TreeCertificate(
                    (int) -Math.floorDiv(-metric.total(), TreeCertificate.UNIT),
                    SIDES,
                    false,
                    IntStream.range(0, groups.count)
                            .mapToObj(rank -> new TreeCertificate.Stop(metric.weightBefore(rank), stops.get(rank)))
                            .toList());
        });
    }

    /** The fence comes first among the sensors, so it is group 0. */
    private static Optional<Ultrametric> provedMetric(Groups groups, double share, Run run) {
        List<Component> chains = groups.chains();
        if (groups.count < 2
                || chains.stream().mapToInt(Component::relays).sum() > MOST_RELAYS_PER_GROUP * groups.count) {
            return Optional.empty();
        }
        List<Ultrametric.Bridge> bridges = new ArrayList<>();
        chains.forEach(chain -> bridges.add(new Ultrametric.Bridge(
                chain.groups()[0], chain.groups()[1], (long) (share * chain.relays() * TreeCertificate.UNIT))));
        Polygons polygons = new Polygons(SIDES, groups.space.p());
        for (int repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
            Ultrametric metric = new Ultrametric(groups.count, bridges, 0);
            Enumeration pass = new Enumeration(new Pricing(groups, polygons, metric, false, 0, 1), run);
            // Small components are quick to find, and once they hold, far fewer large ones refute.
            int mostGroups = repairs == 0 ? SMALL_COMPONENT : Integer.MAX_VALUE;
            Enumeration.End end = pass.run(mostGroups, Integer.MAX_VALUE, WORK_PER_SENSOR * groups.points.length);
            List<Component> refuting = pass.refuting();
            if (end == Enumeration.End.COMPLETE && refuting.isEmpty()) {
                return Optional.of(metric);
            }
            if (end == Enumeration.End.STOPPED || end == Enumeration.End.TOO_LARGE) {
                break;
            }
            yieldTo(refuting, groups.count, bridges);
        }
        return Optional.empty();
    }

    /** Yielding to one component often settles those that it overlaps, so each round takes only some that share no group. */
    private static void yieldTo(List<Component> worstFirst, int groups, List<Ultrametric.Bridge> bridges) {
        for (List<Component> open = worstFirst; !open.isEmpty(); ) {
            Ultrametric metric = new Ultrametric(groups, bridges, 0);
            BitSet touched = new BitSet();
            List<Component> later = new ArrayList<>();
            for (Component component : open) {
                if (IntStream.of(component.groups()).anyMatch(touched::get)) {
                    later.add(component);
                } else if (shorten(metric, component, bridges)) {
                    IntStream.of(component.groups()).forEach(touched::set);
                }
            }
            open = later;
        }
    }

    /** Adds bridges under which a component's spanning tree weighs no more than its relays, and tells whether any were needed. */
    private static boolean shorten(Ultrametric metric, Component component, List<Ultrametric.Bridge> bridges) {
        int[] ranks =
                IntStream.of(component.groups()).map(metric::rank).sorted().toArray();
        double share = (double) component.relays() * TreeCertificate.UNIT / metric.span(ranks);
        for (int at = 1; at < ranks.length && share < 1; at++) {
            bridges.add(new Ultrametric.Bridge(metric.group(ranks[at - 1]), metric.group(ranks[at]), (long)
                    (share * metric.between(ranks[at - 1], ranks[at]))));
        }
        return share < 1;
    }

    private static List<double[]> fence(Box box, double reach) {
        List<double[]> posts = new ArrayList<>();
        double[] low = {box.low()[0] + FENCE_INSET * reach, box.low()[1] + FENCE_INSET * reach};
        double[] high = {box.high()[0] - FENCE_INSET * reach, box.high()[1] - FENCE_INSET * reach};
        for (int along = 0; along < 2; along++) {
            int gaps = (int) Math.ceil((high[along] - low[along]) / (POST_SPACING * reach));
            for (int post = 0; post <= gaps; post++) {
                for (double[] corner : List.of(low, high)) {
                    double[] point = corner.clone();
                    point[along] = low[along] + (high[along] - low[along]) * post / gaps;
                    posts.add(point);
                }
            }
        }
        return posts;
    }
}
