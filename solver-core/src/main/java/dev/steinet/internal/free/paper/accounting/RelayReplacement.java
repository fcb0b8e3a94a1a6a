package dev.steinet.internal.free.paper.accounting;

import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.model.Device;
import dev.steinet.model.Problem;
import dev.steinet.model.RelayAccount;
import dev.steinet.model.RelayAccount.Component;
import dev.steinet.model.RelayAccount.Construction;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Multigraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The proof of Lemma 3.3 and Corollary 3.4: replaces the components of a placement, one after another, by edges of K_V
 * that keep up to k disjoint paths between all sensors. docs/paper.md lists where this repairs the paper.
 */
public final class RelayReplacement {
    private final Problem problem;
    private final double[][] relays;
    private final Multigraph graph;
    private final int k;
    private final double rho;
    private final Set<Edge> added = new HashSet<>();

    private RelayReplacement(Problem problem, double[][] relays) {
        this.problem = problem;
        this.relays = relays;
        graph = new RelayGraph(problem);
        k = problem.requirements().max();
        rho = Rho.of(problem);
    }

    public static RelayAccount account(Problem problem, List<Device> relays) {
        relays.forEach(problem::requireInSpace);
        double[][] points =
                relays.stream().map(relay -> relay.position().toArray()).toArray(double[][]::new);
        RelayReplacement replacement = new RelayReplacement(problem, points);
        List<Component> components = new ArrayList<>();
        for (RelayComponent component : RelayComponent.allOf(problem, points)) {
            components.add(replacement.replace(component));
        }
        return new RelayAccount(Rho.delta(problem), replacement.rho, components);
    }

    private Component replace(RelayComponent component) {
        List<Integer> sensors = component.sensors();
        Construction construction = sensors.size() <= k
                ? Construction.PARALLEL_EDGES
                : sensors.size() == k + 1 ? Construction.CLIQUE : Construction.HARARY;
        List<Integer> joined = construction == Construction.HARARY ? dominatingSet(sensors) : sensors;
        List<Edge> edges =
                switch (construction) {
                    case PARALLEL_EDGES -> addParallelEdges(component);
                    case CLIQUE -> addRing(joined, k);
                    case HARARY -> addRing(joined, halfK());
                };
        int size = component.relays().size();
        Component replaced = new Component(component.relays(), sensors, construction, joined, edges, rho * size);
        if (replaced.cost() > replaced.allowance()) {
            throw new EngineException(
                    "Lemma 3.3 fails: " + size + " relays were replaced at cost " + replaced.cost() + ", ρ is " + rho);
        }
        return replaced;
    }

    /** Lemma 2.4 (i): min(ℓ_uv, k − |I_uv|) edges a pair, where I_uv counts those of earlier components too. */
    private List<Edge> addParallelEdges(RelayComponent component) {
        List<Integer> sensors = component.sensors();
        List<Edge> edges = new ArrayList<>();
        if (sensors.size() < 2) {
            return edges;
        }
        PathsThrough paths = new PathsThrough(problem, relays, component);
        for (int from = 0; from < sensors.size(); from++) {
            for (int to = from + 1; to < sensors.size(); to++) {
                int u = sensors.get(from);
                int v = sensors.get(to);
                int present = edgesBetween(u, v);
                int wanted = present + paths.count(from, to, k - present);
                for (int copy = present; copy < wanted; copy++) {
                    add(graph.edge(u, v, copy), edges);
                }
            }
        }
        return edges;
    }

    /**
     * Lemma 2.5. A sensor joins unless k members are linked to it, so the members split into k sets without links,
     * each of at most Δ sensors a relay. The set is padded to the size that its Harary graph needs.
     */
    private List<Integer> dominatingSet(List<Integer> sensors) {
        Set<Integer> members = new HashSet<>();
        int[] linkedMembers = new int[problem.sensors().size()];
        for (int sensor : sensors) {
            if (linkedMembers[sensor] < k) {
                members.add(sensor);
                graph.forEachNeighbour(sensor, 0, neighbour -> linkedMembers[neighbour]++);
            }
        }
        for (int at = 0; members.size() <= 2 * halfK(); at++) {
            members.add(sensors.get(at));
        }
        return sensors.stream().filter(members::contains).toList();
    }

    /** Lemma 2.3: joins each sensor to the next {@code span} round the list, which makes them 2·span-connected. */
    private List<Edge> addRing(List<Integer> sensors, int span) {
        List<Edge> edges = new ArrayList<>();
        for (int at = 0; at < sensors.size(); at++) {
            for (int step = 1; step <= span; step++) {
                Edge cheapest = graph.edge(sensors.get(at), sensors.get((at + step) % sensors.size()), 0);
                if (!isPresent(cheapest)) {
                    add(cheapest, edges);
                }
            }
        }
        return edges;
    }

    private int edgesBetween(int u, int v) {
        int count = 0;
        while (count < k && isPresent(graph.edge(u, v, count))) {
            count++;
        }
        return count;
    }

    private boolean isPresent(Edge edge) {
        return edge.cost() == 0 || added.contains(edge);
    }

    private void add(Edge edge, List<Edge> charged) {
        added.add(edge);
        charged.add(edge);
    }

    private int halfK() {
        return (k + 1) / 2;
    }
}
