package dev.steinet.internal.lp;

import dev.steinet.internal.support.Budget;
import java.util.BitSet;
import java.util.Optional;

/**
 * A minimisation LP in native memory, which only {@link #close} frees. The simplex method re-solves it from its last
 * basis, so solutions are vertices, exact only to the backend's tolerances: prove claims from the duals.
 *
 * <p>Columns and rows are numbered from 0 in the order added. Not thread-safe, but distinct programs can be solved at
 * once. No backend touches the process's signal handlers.
 */
public interface LinearProgram extends AutoCloseable {
    /** The simplex method to try first. */
    enum Simplex {
        /** The better one after rows were added or bounds changed. */
        DUAL,
        /** The better one after columns were added or costs changed. */
        PRIMAL
    }

    /**
     * Returns an empty program on CLP, or on GLOP where OR-Tools ships no CLP of its own, as on Windows. Tests ask for
     * GLOP with the system property {@code steinet.lp}.
     */
    static LinearProgram create() {
        return NativeLibrary.hasClp() && !"glop".equals(System.getProperty("steinet.lp"))
                ? new ClpProgram()
                : new GlopProgram();
    }

    int columnCount();

    int rowCount();

    /** Adds a column with its coefficients in the rows so far, and returns its number. */
    int addColumn(double cost, double lower, double upper, SparseVector entries);

    /** Adds a row with its coefficients on the columns so far, and returns its number. A limit may be infinite. */
    int addRow(double lower, double upper, SparseVector entries);

    /** Removes rows and keeps the basis; the others close ranks. */
    void removeRows(BitSet rows);

    void setColumnBounds(int column, double lower, double upper);

    void setCost(int column, double cost);

    /** Solves a program that has a row and a column. */
    Outcome solve(Simplex first, Budget budget);

    /**
     * Takes at most about this many steps of the dual simplex method, and returns the cost that they reach, which is
     * infinite if there is no solution. It is a guess, and proves nothing.
     */
    double estimate(int steps, Budget budget);

    /** Returns the basis of the last solve, unless the backend keeps it to itself. */
    Optional<Basis> basis();

    /** Starts the next solve from a basis that has as many basic columns as tight rows. */
    void startFrom(Basis basis);

    /** Returns the simplex steps of the last solve: a measure of work that does not depend on the clock. */
    long iterations();

    /** Returns the cost of the last solution. */
    double objective();

    /** Returns a column's value in the last solution, or 0 if it came later. */
    double value(int column);

    /** Returns a row's dual value in the last solution: at least 0 on a lower limit, up to tolerance. */
    double dual(int row);

    @Override
    void close();
}
