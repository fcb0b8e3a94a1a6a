package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.Footprint;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.value.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import dev.steinet.ground.Terrain;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Elevation files on one lattice, of which the part around some points is read into a {@link Terrain}. */
public final class Mosaic {
    /** Takes a position of the deployment to the coordinates of the files, or to NaN. */
    @FunctionalInterface
    private interface Projection {
        double[] apply(double x, double y);
    }

    // In cells: how far off the lattice the corners of a tile may be.
    private static final double MISALIGNMENT = 0.01;
    private static final double FARTHEST_TILE = 1 << 29;
    // So that every small void that a path meets lies wholly in the window.
    private static final int HALO = Voids.WIDEST + 4;
    private static final long MOST_CELLS_FOR_A_MARGIN = 40_000_000;
    private static final long MOST_CELLS = 1_000_000_000;
    // In metres. Files mark a lack of data with such numbers, also without saying so.
    private static final double FARTHEST_FROM_SEA_LEVEL = 20_000;
    private static final double USUAL_NO_DATA = -9999;

    private final List<Grid> grids;
    private final Grid first;

    private Mosaic(List<Grid> grids) {
        this.grids = grids;
        first = grids.get(0);
    }

    /** Reads the headers of one or more files. */
    public static Mosaic open(List<Path> files) {
        return new Mosaic(
                files.stream().flatMap(file -> GridFile.gridsIn(file).stream()).toList());
    }

    /** Returns what messages call the first file. */
    private String name() {
        return first.name();
    }

    /** Returns the system that the files name, if one of them does. */
    public Crs crs() {
        return grids.stream()
                .map(Grid::crs)
                .filter(crs -> !crs.equals(Crs.UNKNOWN))
                .findFirst()
                .orElse(Crs.UNKNOWN);
    }

    /**
     * Reads the heights under a field.
     *
     * @param ofSensors the system of the sensors' coordinates as they were given, and so of files that name none
     */
    public Terrain read(Footprint field, Crs ofSensors, Consumer<String> notes, Consumer<String> warnings) {
        if (field.isOnEarth()) {
            Crs system = systemOnEarth(ofSensors);
            return read(system::fromEarth, system.isGeographic(), field, notes, warnings);
        }
        if (crs().needsEarth()) {
            throw new InputException(
                    name(),
                    "is in " + crs().name()
                            + ", but the sensors are not on the Earth; give them columns lat and lon, or name their system with --crs");
        }
        double unit = ofSensors.metresPerUnit().orElse(crs().metresPerUnit().orElse(1));
        double ratio = LengthUnits.ratio(unit, crs().metresPerUnit().orElse(unit));
        return read((x, y) -> new double[] {x * ratio, y * ratio}, false, field, notes, warnings)
                .withMetresPerUnit(unit);
    }

    private Crs systemOnEarth(Crs ofSensors) {
        if (crs().isLocated()) {
            return crs();
        }
        if (crs().metresPerUnit().isEmpty() && first.lattice().looksLikeDegrees()) {
            return Crs.WGS84;
        }
        if (!ofSensors.isProjected()) {
            throw new InputException(
                    name(),
                    (crs().name().isEmpty()
                                    ? "names no coordinate system"
                                    : "is in " + crs().name() + ", which Steinet does not know")
                            + ", and the sensors are on the Earth; name its system with --crs, or convert it with gdalwarp -t_srs EPSG:4326");
        }
        return ofSensors;
    }

    /** Reads the window that holds the field, and as much of a margin as is not too large. */
    private Terrain read(
            Projection projection,
            boolean inDegrees,
            Footprint field,
            Consumer<String> notes,
            Consumer<String> warnings) {
        Lattice lattice = first.lattice();
        double[] firstDevice = projection.apply(field.firstDevice()[0], field.firstDevice()[1]);
        double centre = Double.isFinite(firstDevice[0]) ? firstDevice[0] : lattice.x();
        DoubleUnaryOperator nearCentre = x -> inDegrees ? x - 360 * Math.rint((x - centre) / 360) : x;
        ToDoubleFunction<Lattice> startOf = tile -> {
            double middle = tile.x() + tile.stepX() * tile.columns() / 2;
            return tile.x() + (nearCentre.applyAsDouble(middle) - middle);
        };
        double start = startOf.applyAsDouble(lattice);
        Terrain.Georeference onLattice = (x, y) -> {
            double[] place = projection.apply(x, y);
            return new double[] {
                (nearCentre.applyAsDouble(place[0]) - start) / lattice.stepX(),
                (place[1] - lattice.y()) / lattice.stepY()
            };
        };
        List<Window> tiles = grids.stream()
                .map(grid -> placeOf(grid, startOf.applyAsDouble(grid.lattice()) - start))
                .toList();
        Window all = tiles.stream().reduce(Window::joining).orElseThrow();
        Window window = choose(around(field.outline(), onLattice), field.widerOutlines(), onLattice, all);
        if (window.cells() == 0) {
            throw new InputException(
                    name(),
                    "covers none of the devices: it runs from " + corner(0, 0) + " to "
                            + corner(lattice.columns(), lattice.rows()) + ", and the first is at "
                            + spelled(firstDevice));
        }
        float[] heights = heightsIn(window, tiles);
        notes.accept(Text.located(
                name(),
                0,
                first.format() + (crs().name().isEmpty() ? "" : " in " + crs().name())
                        + (grids.size() > 1 ? ", with " + Text.count(grids.size() - 1L, "other tile") : "") + "; read "
                        + window.columns() + " by " + window.rows() + " cells"));
        BitSet filled = fillVoids(heights, window, warnings);
        blankCutEdges(heights, window, all);
        return Terrain.of(window.columns(), heights, (x, y) -> {
                    double[] cell = onLattice.cellOf(x, y);
                    cell[0] -= window.left();
                    cell[1] -= window.top();
                    return cell;
                })
                .withFilledVoids(filled);
    }

    private Window placeOf(Grid grid, double east) {
        Lattice own = grid.lattice();
        Lattice lattice = first.lattice();
        double left = east / lattice.stepX();
        double top = (own.y() - lattice.y()) / lattice.stepY();
        double misfit = DoubleStream.of(
                        left - Math.rint(left),
                        top - Math.rint(top),
                        own.columns() * (own.stepX() / lattice.stepX() - 1),
                        own.rows() * (own.stepY() / lattice.stepY() - 1))
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (!(misfit <= MISALIGNMENT && Math.abs(left) + Math.abs(top) < FARTHEST_TILE)
                || !(grid.crs().equals(crs()) || grid.crs().equals(Crs.UNKNOWN))) {
            throw new InputException(
                    grid.name(),
                    "has another system or other cells than " + name() + "; gdalwarp joins such files into one");
        }
        return new Window((int) Math.rint(left), (int) Math.rint(top), own.columns(), own.rows());
    }

    private Window choose(Window needed, List<List<double[]>> margins, Terrain.Georeference onLattice, Window all) {
        Window window = margins.stream()
                .map(margin -> needed.joining(around(margin, onLattice)).meeting(all))
                .filter(wider -> wider.cells() <= MOST_CELLS_FOR_A_MARGIN
                        && needed.meeting(all).cells() > 0)
                .findFirst()
                .orElse(needed.meeting(all));
        if (window.cells() > MOST_CELLS) {
            throw new InputException(
                    name(),
                    "the devices span " + window.columns() + " by " + window.rows() + " cells, above the limit of "
                            + MOST_CELLS + " in all; gdalwarp -tr makes larger cells");
        }
        return window;
    }

    private static Window around(List<double[]> points, Terrain.Georeference onLattice) {
        return points.stream()
                .map(point -> onLattice.cellOf(point[0], point[1]))
                .filter(cell -> Math.abs(cell[0]) + Math.abs(cell[1]) < FARTHEST_TILE)
                .map(cell -> new Window(
                        (int) Math.floor(cell[0]) - HALO, (int) Math.floor(cell[1]) - HALO, 2 * HALO + 2, 2 * HALO + 2))
                .reduce(Window::joining)
                .orElse(new Window(0, 0, 0, 0));
    }

    private float[] heightsIn(Window window, List<Window> tiles) {
        float[] heights;
        try {
            heights = new float[(int) window.cells()];
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    name(),
                    "the devices span " + window.columns() + " by " + window.rows()
                            + " cells, which is too many for the memory; allow more with, for example, JAVA_OPTS=-Xmx8g");
        }
        Arrays.fill(heights, Float.NaN);
        // Backwards, so that where tiles overlap the first with data counts.
        for (int at = grids.size() - 1; at >= 0; at--) {
            Window tile = tiles.get(at);
            Window part = window.meeting(tile);
            if (part.cells() > 0) {
                grids.get(at).read(part.shifted(-tile.left(), -tile.top()), (column, row, height) -> {
                    if (Math.abs(height) <= FARTHEST_FROM_SEA_LEVEL && height != USUAL_NO_DATA) {
                        heights[
                                        (row + tile.top() - window.top()) * window.columns()
                                                + column
                                                + tile.left()
                                                - window.left()] =
                                (float) height;
                    }
                });
            }
        }
        return heights;
    }

    private BitSet fillVoids(float[] heights, Window window, Consumer<String> warnings) {
        Voids voids = new Voids(heights, window.columns());
        voids.fill();
        if (voids.filled() > 0) {
            warnings.accept(Text.located(
                    name(),
                    0,
                    "filled " + Text.count(voids.filled(), "small void") + " ("
                            + Text.count(voids.filledCells().cardinality(), "cell") + ") from the heights around"));
        }
        return voids.filledCells();
    }

    /** Terrain is level beyond its outermost cells, which is untrue where the files go on. */
    private static void blankCutEdges(float[] heights, Window window, Window all) {
        int columns = window.columns();
        for (int row = 0; row < window.rows(); row++) {
            if ((row == 0 && window.top() > all.top())
                    || (row == window.rows() - 1 && window.bottom() < all.bottom())) {
                Arrays.fill(heights, row * columns, (row + 1) * columns, Float.NaN);
            }
            if (window.left() > all.left()) {
                heights[row * columns] = Float.NaN;
            }
            if (window.right() < all.right()) {
                heights[(row + 1) * columns - 1] = Float.NaN;
            }
        }
    }

    private String corner(int column, int row) {
        Lattice lattice = first.lattice();
        return spelled(new double[] {
            lattice.x() + (column - 0.5) * lattice.stepX(), lattice.y() + (row - 0.5) * lattice.stepY()
        });
    }

    private static String spelled(double[] point) {
        return !Double.isFinite(point[0] + point[1])
                ? "no place in its system"
                : "(" + Text.rounded(point[0], 7) + ", " + Text.rounded(point[1], 7) + ")";
    }
}
