package dev.steinet.formats.internal.elevation;

/** A rectangle of cells, by its first column and row. */
record Window(int left, int top, int columns, int rows) {
    /** Takes a cell by its column and row. */
    interface CellVisitor {
        void visit(int column, int row);
    }

    int right() {
        return left + columns;
    }

    int bottom() {
        return top + rows;
    }

    long cells() {
        return (long) columns * rows;
    }

    void forEachCell(CellVisitor visitor) {
        for (int row = top; row < bottom(); row++) {
            for (int column = left; column < right(); column++) {
                visitor.visit(column, row);
            }
        }
    }

    /** Returns the place of one of its cells in an array that holds them row after row. */
    int indexOf(int column, int row) {
        return (row - top) * columns + column - left;
    }

    Window shifted(int across, int down) {
        return new Window(left + across, top + down, columns, rows);
    }

    /** Returns the common part, which may have no cells. */
    Window meeting(Window other) {
        int x = Math.max(left, other.left);
        int y = Math.max(top, other.top);
        return new Window(
                x,
                y,
                Math.max(0, Math.min(right(), other.right()) - x),
                Math.max(0, Math.min(bottom(), other.bottom()) - y));
    }

    Window joining(Window other) {
        int x = Math.min(left, other.left);
        int y = Math.min(top, other.top);
        return new Window(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }
}
