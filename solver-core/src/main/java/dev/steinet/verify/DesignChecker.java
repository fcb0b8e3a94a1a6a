package dev.steinet.verify;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Edge;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Rechecks the network design of the paper's reduction from the problem alone, with none of the solver's code. Thread-safe. */
public final class DesignChecker {
    private final Problem problem;
    private final Map<List<Integer>, Integer> edgesOfPair = new HashMap<>();
    private final Set<List<Integer>> pairsWithCheapEdge = new HashSet<>();
    private final IntStack ends = new IntStack();
    private int nodeCount;

    private DesignChecker(Problem problem) {
        this.problem = problem;
        nodeCount = problem.sensors().size();
    }

    /**
     * Checks that each edge is one of K_V at its true cost, and that together they meet every requirement. It does not look
     * at {@link Edge#copy}, which results do not save.
     *
     * @return the first flaw as a phrase, or nothing if there is none
     */
    public static Optional<String> flaw(Problem problem, List<Edge> design) {
        DesignChecker check = new DesignChecker(problem);
        for (Edge edge : design) {
            Optional<String> flaw = check.take(edge);
            if (flaw.isPresent()) {
                return flaw;
            }
        }
        return new RequirementCheck(new SparseLinks(check.nodeCount, check.ends.toArray()), Deployment.of(problem))
                .findUnmet()
                .map(demand -> "it lacks a path between " + check.names(demand.u(), demand.v()) + ", which need "
                        + demand.paths());
    }

    private Optional<String> take(Edge edge) {
        int u = Math.min(edge.u(), edge.v());
        int v = Math.max(edge.u(), edge.v());
        List<Device> sensors = problem.sensors();
        if (u < 0 || u == v || v >= sensors.size()) {
            return Optional.of("an edge does not join two of the sensors");
        }
        List<Integer> pair = List.of(u, v);
        int copies = edgesOfPair.merge(pair, 1, Integer::sum);
        if (copies > problem.requirements().max()) {
            return Optional.of("it has more than k edges between " + names(u, v));
        }
        double hops = problem.hops(problem.space()
                .distance(
                        sensors.get(u).position().toArray(),
                        sensors.get(v).position().toArray()));
        if (edge.cost() != hops && !(edge.cost() == hops - 1 && pairsWithCheapEdge.add(pair))) {
            return Optional.of(String.format(
                    Locale.ROOT, "between %s, one edge costs %.0f and any other %.0f", names(u, v), hops - 1, hops));
        }
        ends.push(u);
        if (copies > 1) {
            // The graph stays simple, so a parallel edge passes a node of its own.
            ends.push(nodeCount);
            ends.push(nodeCount++);
        }
        ends.push(v);
        return Optional.empty();
    }

    private String names(int u, int v) {
        return problem.sensors().get(u).id() + " and "
                + problem.sensors().get(v).id();
    }
}
