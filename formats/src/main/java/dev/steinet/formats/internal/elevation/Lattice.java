package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.model.InputException;

/**
 * Where the cells of a grid are, in its own coordinates.
 *
 * @param x of the centre of the first cell
 * @param stepY from one row to the next, which is negative where north is up
 */
record Lattice(int columns, int rows, double x, double y, double stepX, double stepY) {
    private static final int MOST_CELLS_A_SIDE = 1 << 22;
    private static final double SAME_STEP = 0.999;

    /** Throws unless this describes a grid. */
    Lattice checked(String file) {
        if (columns < 1 || rows < 1 || columns > MOST_CELLS_A_SIDE || rows > MOST_CELLS_A_SIDE) {
            throw new InputException(
                    file,
                    "has " + columns + " by " + rows + " cells; each side must have from 1 to " + MOST_CELLS_A_SIDE);
        }
        if (!Double.isFinite(x + y + columns * stepX + rows * stepY + 1 / stepX + 1 / stepY)) {
            throw new InputException(file, "has no usable corner or size of cells");
        }
        return this;
    }

    /** Returns the columns of whichever lattice has the narrower, and the rows of whichever has the shorter. */
    Lattice refinedBy(Lattice other) {
        boolean narrower = Math.abs(other.stepX) < SAME_STEP * Math.abs(stepX);
        boolean shorter = Math.abs(other.stepY) < SAME_STEP * Math.abs(stepY);
        Lattice across = narrower ? other : this;
        Lattice down = shorter ? other : this;
        return new Lattice(across.columns, down.rows, across.x, down.y, across.stepX, down.stepY);
    }

    /** Tells whether the numbers can only be meant as longitudes and latitudes. */
    boolean looksLikeDegrees() {
        return Math.abs(stepX) < 0.1 && Math.abs(x) <= 361 && Math.abs(y) <= 91;
    }
}
