package dev.steinet.formats.internal.elevation;

/** An elevation file whose header has been read. Every failure is an {@link dev.steinet.formats.model.InputException}. */
interface Grid {
    /** Takes the value of a cell. */
    interface Sink {
        void put(int column, int row, double value);
    }

    GridFile file();

    default String name() {
        return file().name();
    }

    String format();

    Lattice lattice();

    Legend legend();

    /** Hands over the values of a window within the grid as they are stored, and NaN for a cell that is masked. */
    void read(Window window, Sink sink);
}
