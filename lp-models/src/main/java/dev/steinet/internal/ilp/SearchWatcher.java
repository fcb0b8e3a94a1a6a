package dev.steinet.internal.ilp;

/**
 * Hears of each step by which a search gives up solutions, so that a test can hold it against known ones. It hears from
 * several threads if the run has them.
 */
public interface SearchWatcher<S> {
    /** No solution of the wider LP within the target is missing from the core. */
    default void narrowed(LazyLp<S> wider, LazyLp<S> core, double target) {}

    /** No solution within the LP's present bounds and the target is missing from the part, which is searched by itself. */
    default void detached(LazyLp<S> lp, LazyLp<S> part, double target) {}

    /** Within the LP's present bounds, every solution within the target has this value in this column. */
    default void fixing(LazyLp<S> lp, int column, int value, double target) {}

    /** No solution within the LP's present bounds is within the target. */
    default void closing(LazyLp<S> lp, double target) {}

    default void branching(LazyLp<S> lp) {}
}
