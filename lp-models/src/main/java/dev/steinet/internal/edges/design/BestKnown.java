package dev.steinet.internal.edges.design;

import dev.steinet.sndp.Edge;
import java.util.Collection;

/** The best solution and bound so far, as a search on edges sees them. */
public interface BestKnown {
    double cost();

    /** Returns the highest cost that would be an improvement. */
    double costToBeat();

    boolean isClosed();

    /** Keeps a feasible design if it is cheaper, and tells whether it was. */
    boolean offer(Collection<Edge> design);

    /** Takes a proven bound on the cost of every solution. */
    void raiseBound(double proven);
}
