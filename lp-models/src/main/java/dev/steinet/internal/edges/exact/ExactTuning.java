package dev.steinet.internal.edges.exact;

/** The budgets and patience of the exact method for costs on edges. */
final class ExactTuning {
    // Rounds of proof and search: for each side, in nanoseconds of counted work.
    static final long SHORTEST_ROUND = 2_000_000;
    static final long LONGEST_ROUND = 300_000_000;
    static final int ROUNDS_PER_RUN = 12;
    static final long BOUNDED_WORK = 900_000_000;
    static final long BOUNDED_WORK_PER_NODE = 1_500_000;

    // Exchanges, in their steps.
    static final long FIRST_PATIENCE_PER_NODE = 2_000;
    static final long DRIFT_STEPS_PER_NODE = 2_000;

    // Regions, by their nodes.
    static final int SMALLEST_REGION = 12;
    static final int FIRST_REGION = 40;
    static final double GROWTH = 1.1;
    static final double SHRINKAGE = 0.85;
    // In the work of an LP.
    static final long FIRST_TURN = 200_000;
    static final long LONGEST_TURN = 4_000_000;
    static final long WORK_PER_REGION = 1_000_000;

    private ExactTuning() {}
}
