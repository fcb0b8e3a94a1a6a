package dev.steinet.internal.ilp;

import dev.steinet.internal.support.Directed;
import dev.steinet.internal.support.LowerSum;
import java.util.Arrays;

/**
 * A proven bound on the cost of every solution of a {@link BoxedLp}. By weak duality any duals of at least 0 give one, once
 * each column with a negative reduced cost is charged in full. Every rounding is downwards, so nothing rests on how good the
 * duals are.
 */
final class DualBound {
    private final double[] reducedCosts;
    private final double value;

    /** Takes the duals of the LP's first rows, and the cost of what is bought outside it. */
    DualBound(BoxedLp lp, double[] duals, double offset) {
        reducedCosts = new double[lp.columnCount()];
        Arrays.setAll(reducedCosts, lp::cost);
        LowerSum sum = new LowerSum().add(offset);
        for (int index = 0; index < duals.length; index++) {
            Row row = lp.row(index);
            double dual = duals[index];
            sum.add(dual, row.atLeast());
            for (int at = 0; dual > 0 && at < row.size(); at++) {
                int column = row.column(at);
                reducedCosts[column] =
                        Directed.addDown(reducedCosts[column], Directed.multiplyDown(dual, -row.coefficient(at)));
            }
        }
        for (int column = 0; column < reducedCosts.length; column++) {
            int cheapest = reducedCosts[column] >= 0 ? lp.lower(column) : lp.upper(column);
            if (cheapest > 0) {
                sum.add(reducedCosts[column], cheapest);
            }
        }
        value = sum.value();
    }

    double value() {
        return value;
    }

    double reducedCost(int column) {
        return reducedCosts[column];
    }
}
