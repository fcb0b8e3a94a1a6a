package dev.steinet.internal.free.bound.search;

import static dev.steinet.model.ShellCertificate.CAPACITY;

import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.search.CellTable.Region;
import dev.steinet.internal.free.bound.search.Embedding.Outcome;
import dev.steinet.sndp.Demand;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a number of relays is enough, depth first. It branches on which relays lie in a shell that is short of
 * its demand, and then on which links cross a separator that is too small. Used once.
 */
final class PlacementTree {
    private static final int STEPS_AT_LEAF = 20_000;
    private static final int STEPS_ON_THE_WAY = 100;

    private static final int CONFLICTS_KEPT = 32;
    private static final int STEPS_FOR_ROOM = 500;
    // One such leaf ends the hope of a proof, and many that of a placement.
    private static final int MOST_UNDECIDED_LEAVES = 20;
    // How much sooner a shell of full weight is branched on; filling those uses up the spare weight fastest.
    private static final double WEIGHT_PREFERENCE = 4;

    /** Two changes to a node that between them keep every placement, up to the numbering of the relays. */
    private record Branch(Consumer<Node> yes, Consumer<Node> no, boolean addsLink) {}

    private final Relaxation problem;
    private final CellTable table;
    private final Effort effort;
    private final int sensorCount;
    private final List<Demand> demands;
    private final SmallFlow flow = new SmallFlow();
    private final Embedding embedding;
    private List<double[]> placement = List.of();
    private final Deque<long[]> conflicts = new ArrayDeque<>();
    private int undecidedLeaves;

    PlacementTree(Relaxation problem, CellTable table, Effort effort) {
        this.problem = problem;
        this.table = table;
        this.effort = effort;
        sensorCount = problem.sensorCount();
        demands = problem.requirements().decisiveDemands();
        embedding = new Embedding(problem);
    }

    Outcome decide(int relays) {
        long[] sensorLinks = new long[sensorCount];
        for (int u = 0; u < sensorCount; u++) {
            for (int v = 0; v < sensorCount; v++) {
                sensorLinks[u] |= u != v && problem.leastHops(problem.distance(u, v)) == 1 ? 1L << v : 0;
            }
        }
        return explore(new Node(table, sensorLinks, relays, effort), false);
    }

    /** Returns the relays that were placed. */
    List<double[]> placement() {
        return placement;
    }

    private Outcome explore(Node node, boolean hasNewLink) {
        effort.add(100L * demands.size() + 1000);
        if (effort.isExhausted() || undecidedLeaves > MOST_UNDECIDED_LEAVES) {
            return Outcome.UNDECIDED;
        }
        if (!node.propagate()) {
            return Outcome.IMPOSSIBLE;
        }
        long[] possible = node.possibleLinks();
        if (demands.stream().anyMatch(demand -> flow.missingPaths(possible, demand, demand.u()) > 0)) {
            return Outcome.IMPOSSIBLE;
        }
        long[] sure = node.sureLinks();
        if (conflicts.stream().anyMatch(conflict -> contains(sure, conflict))) {
            return Outcome.IMPOSSIBLE;
        }
        Branch branch = onShell(node);
        branch = branch != null ? branch : onSeparator(sure, possible);
        if (branch == null) {
            return place(node, sure);
        }
        if (hasNewLink && embed(sure, roughPositions(node), STEPS_ON_THE_WAY) == Outcome.IMPOSSIBLE) {
            return Outcome.IMPOSSIBLE;
        }
        Node child = new Node(node);
        branch.yes().accept(child);
        Outcome first = explore(child, branch.addsLink());
        if (first == Outcome.PLACED) {
            return first;
        }
        branch.no().accept(node);
        Outcome second = explore(node, false);
        return second == Outcome.IMPOSSIBLE ? first : second;
    }

    /** Tries to give the relays their sure links, which meet all demands. */
    private Outcome place(Node node, long[] links) {
        double[][] positions = roughPositions(node);
        Outcome outcome = embed(links, positions, STEPS_AT_LEAF);
        if (outcome == Outcome.PLACED) {
            placement = embedding.relays(embedding.withRoom(links, positions, STEPS_FOR_ROOM, effort));
        }
        undecidedLeaves += outcome == Outcome.UNDECIDED ? 1 : 0;
        return outcome;
    }

    /** Remembers the latest sets of links that cannot be had together, to leave the branches that hold one. */
    private Outcome embed(long[] links, double[][] positions, int steps) {
        Outcome outcome = embedding.solve(links, positions, steps, effort);
        if (outcome == Outcome.IMPOSSIBLE) {
            conflicts.addFirst(embedding.conflict());
            if (conflicts.size() > CONFLICTS_KEPT) {
                conflicts.removeLast();
            }
        }
        return outcome;
    }

    private double[][] roughPositions(Node node) {
        return embedding.positions(IntStream.range(0, node.relayCount())
                .mapToObj(relay ->
                        table.cell(node.domain(relay).heaviestCell()).box().centre())
                .toList());
    }

    /** Takes the shell with the fewest relays to spare, or returns null if each has its demand. */
    private @Nullable Branch onShell(Node node) {
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int number = sensorCount; number < table.regions().size(); number++) {
            Region region = table.regions().get(number);
            if (node.surelyIn(number) < region.demand()) {
                double score = (node.possiblyIn(number) - region.demand() + 1)
                        / (1 + WEIGHT_PREFERENCE * region.weight() / CAPACITY);
                if (score < bestScore) {
                    bestScore = score;
                    best = number;
                }
            }
        }
        if (best < 0) {
            return null;
        }
        int chosen = -1;
        for (int relay = 0; relay < node.relayCount(); relay++) {
            if (node.domain(relay).straddled().get(best)
                    && (chosen < 0
                            || node.domain(relay).size() < node.domain(chosen).size())) {
                chosen = relay;
            }
        }
        return onRegion(chosen, best, false);
    }

    /** Takes the separator that the fewest links could mend, or returns null if the sure links meet all demands. */
    private @Nullable Branch onSeparator(long[] sure, long[] possible) {
        int fewest = Integer.MAX_VALUE;
        int from = -1;
        int to = -1;
        for (Demand demand : demands) {
            for (int end : new int[] {demand.u(), demand.v()}) {
                int missing = flow.missingPaths(sure, demand, end);
                if (missing == 0) {
                    break;
                }
                int spare = -missing;
                int first = -1;
                for (long rest = flow.nearSide(); rest != 0; rest &= rest - 1) {
                    int device = Long.numberOfTrailingZeros(rest);
                    long crossing = possible[device] & ~sure[device] & flow.farSide();
                    spare += Long.bitCount(crossing);
                    first = crossing != 0 && first < 0 ? device : first;
                }
                if (spare < fewest) {
                    fewest = spare;
                    from = first;
                    to = Long.numberOfTrailingZeros(possible[first] & ~sure[first] & flow.farSide());
                }
            }
        }
        if (from < 0) {
            return null;
        }
        int later = Math.max(from, to) - sensorCount;
        int earlier = Math.min(from, to) - sensorCount;
        return earlier < 0
                ? onRegion(later, Math.min(from, to), true)
                : new Branch(node -> node.link(earlier, later), node -> node.unlink(earlier, later), true);
    }

    private static boolean contains(long[] graph, long[] part) {
        for (int device = 0; device < graph.length; device++) {
            if ((part[device] & ~graph[device]) != 0) {
                return false;
            }
        }
        return true;
    }

    private static Branch onRegion(int relay, int region, boolean addsLink) {
        return new Branch(node -> node.putInside(relay, region), node -> node.keepOutside(relay, region), addsLink);
    }
}
