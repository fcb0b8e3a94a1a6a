package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.model.InputException;
import dev.steinet.ground.Terrain;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A grid on the lattice of a mosaic, where its own cell (c, r) is at (left + c · across, top + r · down). Where that is
 * not cell for cell, its heights are interpolated.
 */
record Tile(Grid grid, double left, double top, double across, double down) {
    // In cells: how far off the lattice the corners of a tile may be, and still be on it.
    private static final double MISALIGNMENT = 0.01;
    static final double FARTHEST = 1 << 29;

    /** Takes how far east of the lattice's first cell the grid's is. */
    static Tile of(Grid grid, Lattice lattice, double east) {
        Lattice own = grid.lattice();
        Tile tile = new Tile(
                grid,
                east / lattice.stepX(),
                (own.y() - lattice.y()) / lattice.stepY(),
                own.stepX() / lattice.stepX(),
                own.stepY() / lattice.stepY());
        if (!(Math.abs(tile.left)
                        + Math.abs(tile.top)
                        + own.columns() * Math.abs(tile.across)
                        + own.rows() * Math.abs(tile.down)
                < FARTHEST)) {
            throw new InputException(
                    grid.name(),
                    "is far from the other tiles, or of another scale; gdalwarp joins such files into one");
        }
        return tile;
    }

    boolean isOnLattice() {
        return DoubleStream.of(
                        left - Math.rint(left),
                        top - Math.rint(top),
                        grid.lattice().columns() * (across - 1),
                        grid.lattice().rows() * (down - 1))
                .allMatch(misfit -> Math.abs(misfit) <= MISALIGNMENT);
    }

    /** Returns the cells of the lattice whose centres it covers. */
    Window extent() {
        Envelope box = new Envelope(
                left - across / 2,
                left + across * (grid.lattice().columns() - 0.5),
                top - down / 2,
                top + down * (grid.lattice().rows() - 0.5));
        int column = (int) Math.ceil(box.getMinX());
        int row = (int) Math.ceil(box.getMinY());
        return new Window(
                column, row, (int) Math.floor(box.getMaxX()) - column + 1, (int) Math.floor(box.getMaxY()) - row + 1);
    }

    /** Writes its heights in metres over those of a window, wherever it has data. */
    void paint(Window window, float[] heights, double unit) {
        Window extent = extent();
        Window part = window.meeting(extent);
        Grid.Sink sink = (column, row, metres) -> {
            if (!Double.isNaN(metres)) {
                heights[window.indexOf(column, row)] = (float) metres;
            }
        };
        if (part.cells() > 0 && isOnLattice()) {
            grid.read(
                    part.shifted(-extent.left(), -extent.top()),
                    (column, row, value) -> sink.put(
                            column + extent.left(),
                            row + extent.top(),
                            grid.legend().metres(value, unit)));
        } else if (part.cells() > 0) {
            Window own = around(part.left(), part.top())
                    .joining(around(part.right(), part.bottom()))
                    .meeting(new Window(
                            0, 0, grid.lattice().columns(), grid.lattice().rows()));
            float[] cells = new float[(int) own.cells()];
            grid.read(
                    own,
                    (column, row, value) -> cells[own.indexOf(column, row)] =
                            (float) grid.legend().metres(value, unit));
            Terrain surface = Terrain.of(own.columns(), cells, (column, row) ->
                    new double[] {(column - left) / across - own.left(), (row - top) / down - own.top()});
            part.forEachCell((column, row) -> sink.put(column, row, surface.heightAt(column, row)));
        }
    }

    /** Returns its own cells around one of the lattice. */
    private Window around(int column, int row) {
        return new Window(
                (int) Math.floor((column - left) / across) - 1, (int) Math.floor((row - top) / down) - 1, 4, 4);
    }
}
