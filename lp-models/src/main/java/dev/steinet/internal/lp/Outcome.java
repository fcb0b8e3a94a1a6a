package dev.steinet.internal.lp;

import dev.steinet.internal.support.Budget;

/** How a solve ended. */
public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** The budget ran out. Nothing is proved. */
    STOPPED,
    /** The backend gave up, or the program is unbounded. Nothing is proved. */
    FAILED;

    static Outcome of(boolean optimal, boolean infeasible, Budget budget) {
        if (optimal || infeasible) {
            return optimal ? OPTIMAL : INFEASIBLE;
        }
        return budget.isSpent() ? STOPPED : FAILED;
    }
}
