package dev.steinet.benchmarks.internal.rival;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.free.paper.reduction.PaperPlacement;
import dev.steinet.internal.free.paper.reduction.RelayGraph;
import dev.steinet.internal.support.Budget;
import dev.steinet.model.Device;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Limits;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.Position;
import dev.steinet.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The greedy heuristic of Bredin, Demaine, Hajiaghayi and Rus, "Deploying sensor networks with guaranteed fault
 * tolerance" (2010): add edges from the cheapest until the requirements hold, then drop each that is not needed, from
 * the dearest. It has no guarantee.
 *
 * <p>They connect all sensors, with one edge a pair. Other requirements, and n ≤ k, may need the parallel edges of K_V,
 * so those join in there. Relays need no connectivity of their own, so an edge gets a single chain.
 */
public final class AddThenPrune {
    private final int k;
    private final List<Fan> fans;
    private final List<Edge> edges;
    private final SplitNetwork network;
    private final MaxFlow flow;

    private AddThenPrune(Requirements requirements, List<Edge> edges) {
        this.edges = edges;
        k = requirements.max();
        fans = Fan.deciding(requirements);
        network = new SplitNetwork(requirements.nodeCount(), false);
        edges.forEach(edge -> network.addEdge(edge.u(), edge.v(), 1));
        flow = new MaxFlow(network);
    }

    /** Returns verified relays. The adding always ends; the pruning stops when the budget is spent. */
    public static List<Device> place(Problem problem, Budget budget) {
        List<Edge> design = design(problem, budget);
        if (design.stream().mapToDouble(Edge::cost).sum() > Limits.MAX_RELAYS) {
            throw new InvalidProblemException("the design needs more than " + Limits.MAX_RELAYS + " relays");
        }
        List<Device> relays = new ArrayList<>();
        for (double[] point : PaperPlacement.of(problem, design).relays()) {
            relays.add(new Device("relay " + (relays.size() + 1), Position.of(point)));
        }
        if (!Verifier.verify(problem, relays).isFeasible()) {
            throw new IllegalStateException("the add-then-prune placement failed verification");
        }
        return relays;
    }

    static List<Edge> design(Problem problem, Budget budget) {
        RelayGraph graph = new RelayGraph(problem);
        // Doubling the cost keeps K_V from being listed whole.
        for (double maxCost = 1; maxCost <= 2.0 * Limits.MAX_RELAYS; maxCost *= 2) {
            AddThenPrune search = new AddThenPrune(problem.requirements(), cheapestFirst(problem, graph, maxCost));
            if (search.isFeasible()) {
                return search.prune(search.shortestFeasiblePrefix(), budget);
            }
        }
        throw new InvalidProblemException("the range is too small for sensors this far apart");
    }

    private static List<Edge> cheapestFirst(Problem problem, RelayGraph graph, double maxCost) {
        Requirements requirements = problem.requirements();
        boolean simple = requirements.kind() == Requirements.Kind.UNIFORM && graph.nodeCount() > requirements.max();
        int copies = simple ? 1 : requirements.max();
        List<Edge> edges = new ArrayList<>();
        IntStream.range(0, graph.nodeCount())
                .forEach(u -> graph.forEachNeighbour(u, maxCost, v -> {
                    for (int copy = 0; u < v && copy < copies && graph.cost(u, v, copy) <= maxCost; copy++) {
                        edges.add(graph.edge(u, v, copy));
                    }
                }));
        double[][] points = problem.sensorCoordinates();
        edges.sort(Comparator.comparingDouble(Edge::cost)
                .thenComparingInt(Edge::copy)
                .thenComparingDouble(edge -> problem.space().distance(points[edge.u()], points[edge.v()]))
                .thenComparingInt(Edge::u)
                .thenComparingInt(Edge::v));
        return edges;
    }

    /** Finds by bisection where adding edge by edge would stop. */
    private int shortestFeasiblePrefix() {
        int tooFew = -1;
        int enough = edges.size();
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) >>> 1;
            keepFirst(middle);
            if (isFeasible()) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    private List<Edge> prune(int added, Budget budget) {
        keepFirst(added);
        for (int index = added - 1; index >= 0 && edges.get(index).cost() > 0 && !budget.isSpent(); index--) {
            Edge edge = edges.get(index);
            network.setCapacity(index, 0);
            // An edge whose ends keep k paths crosses no cut of fewer than k.
            if (!flow.meets(Fan.between(edge.u(), edge.v(), k)) && !isFeasible()) {
                network.setCapacity(index, 1);
            }
        }
        return IntStream.range(0, added)
                .filter(index -> network.capacity(index) > 0)
                .mapToObj(edges::get)
                .toList();
    }

    private void keepFirst(int count) {
        for (int index = 0; index < edges.size(); index++) {
            network.setCapacity(index, index < count ? 1 : 0);
        }
    }

    private boolean isFeasible() {
        return fans.stream().allMatch(flow::meets);
    }
}
