package dev.steinet.internal.lp;

import com.sun.jna.Pointer;

/**
 * The C interface of the CLP that OR-Tools ships. OR-Tools' own wrapper solves through {@code initialSolve}, which takes
 * over the process's Ctrl-C; {@code Clp_dual} and {@code Clp_primal} do not. {@link NativeLibrary} binds the methods.
 */
final class Clp {
    static final int OPTIMAL = 0;
    static final int INFEASIBLE = 1;
    // The lowest three bits of the status of a column or a row.
    static final int STATUS_BITS = 7;
    static final byte BASIC = 1;
    static final byte AT_UPPER = 2;
    static final byte AT_LOWER = 3;

    private Clp() {}

    static native Pointer newModel();

    static native void deleteModel(Pointer model);

    static native void setLogLevel(Pointer model, int level);

    static native void scaling(Pointer model, int mode);

    static native void setPerturbation(Pointer model, int mode);

    static native void setMaximumIterations(Pointer model, int iterations);

    static native void addColumns(
            Pointer model,
            int count,
            double[] lower,
            double[] upper,
            double[] costs,
            int[] starts,
            int[] rows,
            double[] values);

    static native void addRows(
            Pointer model, int count, double[] lower, double[] upper, int[] starts, int[] columns, double[] values);

    static native void deleteRows(Pointer model, int count, int[] rows);

    static native void chgColumnLower(Pointer model, double[] lower);

    static native void chgColumnUpper(Pointer model, double[] upper);

    static native void chgObjCoefficients(Pointer model, double[] costs);

    static native int dual(Pointer model, int valuesPass);

    static native int primal(Pointer model, int valuesPass);

    static native int numberIterations(Pointer model);

    static native double objectiveValue(Pointer model);

    /** The columns come first, and then the rows. */
    static native Pointer statusArray(Pointer model);

    static native void copyinStatus(Pointer model, byte[] status);

    static native Pointer getColSolution(Pointer model);

    static native Pointer getRowPrice(Pointer model);
}
