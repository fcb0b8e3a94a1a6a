package dev.steinet.internal.free.bound;

/** The budgets and patience of the geometric bounds. A gap to reach lifts the limits on work. */
public final class BoundTuning {
    // Components.
    public static final double FIRST_SHRINK = 0.16;
    public static final double TIGHTENING = 0.7;
    public static final int TREE_PATIENCE = 3;
    public static final int LAST_TREE_PATIENCE = 25;
    public static final long TREE_WORK = 3_000_000_000L;
    public static final long TREE_WORK_PER_GROUP = 30_000_000;

    // Shells.
    public static final int STALL_ROUNDS = 6;
    public static final int STALL_ROUNDS_IF_PERSISTENT = 12;
    public static final double STALL_GAIN = 0.002;
    public static final long SHELL_WORK = 1_500_000_000;
    public static final long SHELL_WORK_PER_SENSOR = 30_000_000;

    // Cells, and the search.
    public static final long SEARCH_WORK = 3_000_000_000L;
    public static final int CELL_PATIENCE = 80;
    // In steps of an Effort, and in the work of an LP.
    public static final long CELL_PREPARATION = 500_000_000;
    public static final long CELL_WORK = 15_000_000;

    private BoundTuning() {}
}
