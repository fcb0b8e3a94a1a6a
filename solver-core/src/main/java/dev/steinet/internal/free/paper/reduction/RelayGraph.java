package dev.steinet.internal.free.paper.reduction;

import dev.steinet.internal.geometry.PointGraph;
import dev.steinet.model.Problem;

/** K_V of Definition 3.1: k parallel edges a pair, one of cost hops − 1 and the rest of cost hops. */
public final class RelayGraph extends PointGraph {
    private final Problem problem;

    /** Joins the problem's sensors. */
    public RelayGraph(Problem problem) {
        this(problem, problem.sensorCoordinates());
    }

    /** Joins any points, under the problem's space, range and k. It keeps the array. */
    public RelayGraph(Problem problem, double[][] points) {
        super(problem.space(), points);
        this.problem = problem;
    }

    @Override
    public int multiplicity(int u, int v) {
        return problem.requirements().max();
    }

    @Override
    public double cost(int u, int v, int copy) {
        double hops = problem.hops(distance(u, v));
        return copy == 0 ? hops - 1 : hops;
    }

    @Override
    protected double radius(double maxCost) {
        return (Math.floor(maxCost) + 1) * problem.reach();
    }
}
