package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.color.SmallestDegreeLastColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Rooted and subset requirements, after Nutov: raises the paths to the root one level at a time, by covering a few
 * uncrossable families of cuts a level. Iterated rounding covers each within twice its LP. The ratio is O(k log k)
 * for rooted requirements of 0 or k and otherwise O(k²), for O(k²) roundings ("Approximating minimum-cost connectivity
 * problems via uncrossable bifamilies", 2012).
 */
public final class Nutov {
    /** The terminals inside the smallest minimum cut around {@code terminal}. */
    private record Cluster(int terminal, Set<Integer> members) {}

    private final Purchase purchase;
    private final Requirements requirements;
    private final Run run;
    // The root is a node, or stands outside the graph with a free edge to each hub.
    private final int root;
    private final IntPredicate isHub;

    private Nutov(Purchase purchase, Requirements requirements, int root, IntPredicate isHub, Run run) {
        this.purchase = purchase;
        this.requirements = requirements;
        this.root = root;
        this.isHub = isHub;
        this.run = run;
    }

    /** Returns false if the run stopped first. */
    public static boolean connect(Purchase purchase, Requirements requirements, Run run) {
        if (requirements.root().isPresent()) {
            return new Nutov(purchase, requirements, requirements.root().getAsInt(), node -> false, run).raiseAll();
        }
        int k = requirements.max();
        List<Integer> hubs =
                Arrays.stream(requirements.terminals()).limit(k).boxed().toList();
        if (!new Nutov(purchase, requirements, Fan.NO_TARGET, Set.copyOf(hubs)::contains, run).raiseAll()) {
            return false;
        }
        for (int u : hubs) {
            for (int v : hubs) {
                if (u < v && !purchase.charge(1, () -> CheapestPaths.connect(purchase, u, v, k, run))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean raiseAll() {
        return IntStream.range(0, requirements.max()).allMatch(this::raise);
    }

    /** Gives one more path to each terminal that has {@code level} and needs more. */
    private boolean raise(int level) {
        int leastCoreSize = 1;
        while (true) {
            List<Cluster> clusters = deficientClusters(level);
            if (run.shouldStop()) {
                return false;
            }
            if (clusters.isEmpty()) {
                return true;
            }
            List<Cluster> cores = cores(clusters);
            int smallest = cores.get(0).members().size();
            require(smallest >= leastCoreSize, "the smallest core did not double");
            if (smallest > level) {
                return cover(clusters, level, node -> false);
            }
            if (!mergeCores(cores, level, 2 * (level / smallest) + 1)) {
                return false;
            }
            leastCoreSize = 2 * smallest;
        }
    }

    /** Returns the clusters of the terminals that lack a path, smallest first. */
    private List<Cluster> deficientClusters(int level) {
        IntPredicate needsMore = node -> node != root && !isHub.test(node) && requirements.at(node) > level;
        MaxFlow flow = purchase.flow();
        List<Cluster> clusters = new ArrayList<>();
        for (int node = 0; node < purchase.nodeCount() && !run.shouldStop(); node++) {
            if (needsMore.test(node) && !flow.meets(fan(node, level, other -> false))) {
                clusters.add(new Cluster(node, nodes(flow.nearestCut().inside(), needsMore)));
            }
        }
        clusters.sort(Comparator.comparingInt(cluster -> cluster.members().size()));
        return clusters;
    }

    /** Returns the inclusion-minimal clusters. A cluster holds the cluster of each of its members. */
    private static List<Cluster> cores(List<Cluster> smallestFirst) {
        Set<Integer> taken = new HashSet<>();
        List<Cluster> cores = new ArrayList<>();
        for (Cluster cluster : smallestFirst) {
            if (cluster.members().stream().noneMatch(taken::contains)) {
                cores.add(cluster);
                taken.addAll(cluster.members());
            }
        }
        return cores;
    }

    /** Covers every minimum cut that holds just one core, a class of cores without conflicts at a time. */
    private boolean mergeCores(List<Cluster> cores, int level, int mostColours) {
        Set<Integer> representatives = cores.stream().map(Cluster::terminal).collect(Collectors.toSet());
        Graph<Integer, DefaultEdge> conflicts = conflicts(cores, level, representatives::contains);
        if (run.shouldStop()) {
            return false;
        }
        List<Set<Integer>> classes =
                new SmallestDegreeLastColoring<>(conflicts).getColoring().getColorClasses();
        require(classes.size() <= mostColours, classes.size() + " colours were needed, not at most " + mostColours);
        return classes.stream()
                .map(places -> places.stream().sorted().map(cores::get).toList())
                .allMatch(sameColour -> cover(sameColour, level, representatives::contains));
    }

    /** Joins the places of two cores if one lies in the boundary of the largest cut that holds only the other. */
    private Graph<Integer, DefaultEdge> conflicts(List<Cluster> cores, int level, IntPredicate isRepresentative) {
        Graph<Integer, DefaultEdge> conflicts = new SimpleGraph<>(DefaultEdge.class);
        int[] placeOf = new int[purchase.nodeCount()];
        for (int place = 0; place < cores.size(); place++) {
            conflicts.addVertex(place);
            placeOf[cores.get(place).terminal()] = place;
        }
        MaxFlow flow = purchase.flow();
        for (int place = 0; place < cores.size() && !run.shouldStop(); place++) {
            Fan fan = fan(cores.get(place).terminal(), level, isRepresentative);
            require(Math.round(flow.value(fan)) == level, "a core has no minimum cut of its own");
            Set<Integer> boundary = nodes(flow.farthestCut(fan).boundary(), node -> true);
            for (int node : boundary) {
                if (isRepresentative.test(node)
                        && boundary.containsAll(cores.get(placeOf[node]).members())) {
                    conflicts.addEdge(place, placeOf[node]);
                }
            }
        }
        return conflicts;
    }

    /** The LP optimum puts r − level on each of these cuts, so covering them once costs it over that. */
    private boolean cover(List<Cluster> clusters, int level, IntPredicate keptOutside) {
        int leastRequirement = clusters.stream()
                .mapToInt(cluster -> requirements.at(cluster.terminal()))
                .min()
                .orElseThrow();
        List<Fan> fans = clusters.stream()
                .map(cluster -> fan(cluster.terminal(), level, keptOutside))
                .toList();
        return purchase.charge(
                2.0 / (leastRequirement - level), () -> IteratedRounding.cover(purchase, fans, List.of(), run));
    }

    private Fan fan(int terminal, int level, IntPredicate keptOutside) {
        return new Fan(
                terminal, root, level + 1, node -> node != terminal && (isHub.test(node) || keptOutside.test(node)));
    }

    private static Set<Integer> nodes(int[] candidates, IntPredicate wanted) {
        return Arrays.stream(candidates).filter(wanted).boxed().collect(Collectors.toSet());
    }

    private static void require(boolean claim, String otherwise) {
        if (!claim) {
            throw new EngineException("nutov: " + otherwise);
        }
    }
}
