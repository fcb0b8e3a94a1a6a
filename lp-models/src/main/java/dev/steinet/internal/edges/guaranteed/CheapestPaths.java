package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.support.Run;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Multigraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Buys the cheapest k disjoint paths between two nodes, bought edges being free: a minimum-cost flow by successive
 * shortest paths. It costs at most the LP optimum of any instance that asks for these paths.
 */
public final class CheapestPaths {
    private static final int NONE = -1;

    private record Label(int state, double distance) {}

    private final Purchase purchase;
    private final Multigraph graph;
    private final int source;
    private final int target;
    // The flow: the node before each inner node, the nodes before the target, and the direct edges.
    private final int[] before;
    private final List<Integer> beforeTarget = new ArrayList<>();
    private int directEdges;
    // Node w has the states 2w, its entry, and 2w + 1, its exit.
    private final double[] potential;
    private final double[] distance;
    private final int[] parent;
    private final PriorityQueue<Label> open = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));

    private CheapestPaths(Purchase purchase, int source, int target) {
        this.purchase = purchase;
        this.source = source;
        this.target = target;
        graph = purchase.instance().graph();
        before = new int[graph.nodeCount()];
        Arrays.fill(before, NONE);
        potential = new double[2 * before.length];
        distance = new double[potential.length];
        parent = new int[potential.length];
    }

    /** Returns false if the run stopped first. */
    public static boolean connect(Purchase purchase, int u, int v, int k, Run run) {
        CheapestPaths paths = new CheapestPaths(purchase, u, v);
        for (int found = 0; found < k; found++) {
            if (!paths.search(run)) {
                return false;
            }
            paths.augment();
        }
        paths.buy();
        return true;
    }

    private boolean search(Run run) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[exit(source)] = 0;
        open.clear();
        open.add(new Label(exit(source), 0));
        if (directEdges < purchase.instance().usefulCopies(source, target)) {
            relax(exit(source), entry(target), purchase.price(source, target, directEdges));
        }
        while (!open.isEmpty() && open.peek().distance() < distance[entry(target)]) {
            if (run.shouldStop()) {
                return false;
            }
            Label label = open.remove();
            if (label.distance() == distance[label.state()]) {
                expand(label.state());
            }
        }
        double length = distance[entry(target)];
        if (length == Double.POSITIVE_INFINITY) {
            throw new EngineException("the graph has too few paths between nodes " + source + " and " + target);
        }
        Arrays.setAll(potential, state -> potential[state] + Math.min(distance[state], length));
        return true;
    }

    private void expand(int state) {
        int node = state / 2;
        if (state == entry(node)) {
            if (before[node] == NONE) {
                relax(state, exit(node), 0);
            } else {
                relax(state, exit(before[node]), -purchase.price(before[node], node, 0));
            }
            return;
        }
        if (before[node] != NONE) {
            relax(state, entry(node), 0);
        }
        // No potential is above the target's, so a dearer edge cannot lie on a shorter path.
        double affordable = distance[entry(target)] - distance[state] + potential[entry(target)] - potential[state];
        purchase.forEachNeighbour(node, next -> follow(node, next, 0));
        graph.forEachNeighbour(node, affordable, next -> follow(node, next, graph.cost(node, next, 0)));
    }

    private void follow(int node, int next, double price) {
        boolean direct = node == source && next == target;
        if (!direct && next != source && before[next] != node) {
            relax(exit(node), entry(next), price);
        }
    }

    private void relax(int from, int to, double price) {
        // Rounding can leave a reduced cost just below 0.
        double reached = distance[from] + Math.max(0, price + potential[from] - potential[to]);
        if (reached < distance[to]) {
            distance[to] = reached;
            parent[to] = from;
            open.add(new Label(to, reached));
        }
    }

    private void augment() {
        int last = parent[entry(target)];
        if (last == exit(source)) {
            directEdges++;
            return;
        }
        beforeTarget.add(last / 2);
        for (int state = last; state != exit(source); state = parent[state]) {
            int node = state / 2;
            if (state == entry(node)) {
                before[node] = parent[state] == exit(node) ? NONE : parent[state] / 2;
            }
        }
    }

    private void buy() {
        purchase.buy(source, target, directEdges);
        beforeTarget.forEach(node -> purchase.buy(node, target, 1));
        for (int node = 0; node < before.length; node++) {
            if (before[node] != NONE) {
                purchase.buy(before[node], node, 1);
            }
        }
    }

    private static int entry(int node) {
        return 2 * node;
    }

    private static int exit(int node) {
        return 2 * node + 1;
    }
}
