package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.Footprint;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import dev.steinet.ground.Terrain;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Elevation files in one system, of which the part around some points is read into a {@link Terrain}. */
public final class Mosaic {
    /** Takes a position of the deployment to the coordinates of the files, or to NaN. */
    @FunctionalInterface
    private interface Projection {
        double[] apply(double x, double y);
    }

    // So that every small void that a path meets lies wholly in the window.
    private static final int HALO = Voids.WIDEST + 4;
    private static final long MOST_CELLS_FOR_A_MARGIN = 40_000_000;
    private static final long MOST_CELLS = 1_000_000_000;

    private final List<Grid> grids;
    private final Surface surface;
    private final Crs crs;
    // That of the first file, or as fine as the finest.
    private final Lattice lattice;

    private Mosaic(List<Grid> grids, Surface surface) {
        this.grids = grids;
        this.surface = surface;
        crs = grids.stream()
                .map(grid -> grid.legend().crs())
                .filter(own -> !own.name().isEmpty())
                .findFirst()
                .orElse(grids.get(0).legend().crs());
        lattice = grids.stream().map(Grid::lattice).reduce(Lattice::refinedBy).orElseThrow();
        for (Grid grid : grids) {
            if (!grid.legend().crs().equals(crs) && !grid.legend().crs().name().isEmpty()) {
                throw new InputException(
                        grid.name(), "has another system than the tiles before it; gdalwarp joins such files into one");
            }
        }
    }

    /** Reads the headers of one or more files. */
    public static Mosaic open(List<Path> files, Surface surface) {
        return new Mosaic(
                files.stream().flatMap(file -> GridFile.gridsIn(file).stream()).toList(), surface);
    }

    /** Returns what messages call the first file. */
    public String name() {
        return grids.get(0).name();
    }

    /** Returns the system that the files name, if one of them does. */
    public Crs crs() {
        return crs;
    }

    /**
     * Reads the heights under a field.
     *
     * @param ofSensors the system of the sensors' file, and so of files that name none
     * @param given the system that the user named, which comes before that
     */
    public Terrain read(
            Footprint field, Crs ofSensors, Optional<Crs> given, Consumer<String> notes, Consumer<String> warnings) {
        Consumer<String> note = text -> notes.accept(Text.located(name(), 0, text));
        Consumer<String> warn = text -> warnings.accept(Text.located(name(), 0, text));
        if (field.isOnEarth()) {
            Crs system = systemOnEarth(ofSensors, given, warn);
            Doubts.ofUnit(unmeasured(), system, warn);
            return read(system::fromEarth, system.isGeographic(), field, note, warn);
        }
        if (crs.needsEarth() || crs.isUnknownDegrees()) {
            throw new InputException(
                    name(),
                    "is in " + crs.name()
                            + ", but the sensors are not on the Earth; give them columns lat and lon, or name their system with --crs");
        }
        crs.requireMeets(ofSensors, name(), "gdalwarp");
        double unit = ofSensors.metresPerUnit().orElse(crs.metresPerUnit().orElse(1));
        double ratio = LengthUnits.ratio(unit, crs.metresPerUnit().orElse(unit));
        Doubts.ofUnit(unmeasured(), crs.metresPerUnit().isPresent() ? crs : ofSensors, warn);
        return read((x, y) -> new double[] {x * ratio, y * ratio}, false, field, note, warn)
                .withMetresPerUnit(unit);
    }

    private Crs systemOnEarth(Crs ofSensors, Optional<Crs> given, Consumer<String> warn) {
        boolean inDegrees = crs.metresPerUnit().isEmpty() && lattice.looksLikeDegrees();
        if (crs.isLocated()) {
            return crs;
        }
        if (crs.isUnknown()) {
            Crs named = given.filter(system -> system.isGeographic() == inDegrees)
                    .orElseThrow(() -> crs.refusal(name(), "gdalwarp"));
            warn.accept(crs.replacedBy(named));
            return named;
        }
        if (!inDegrees && !given.orElse(ofSensors).isProjected()) {
            throw new InputException(
                    name(),
                    "names no coordinate system, and the sensors are on the Earth; name its system with --crs, or convert it with gdalwarp -t_srs EPSG:4326");
        }
        return inDegrees ? Crs.WGS84 : given.orElse(ofSensors);
    }

    /** Reads the window that holds the field, and as much of a margin as is not too large. */
    private Terrain read(
            Projection projection, boolean inDegrees, Footprint field, Consumer<String> note, Consumer<String> warn) {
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
        List<Tile> tiles = grids.stream()
                .map(grid -> Tile.of(grid, lattice, startOf.applyAsDouble(grid.lattice()) - start))
                .toList();
        Window all = tiles.stream().map(Tile::extent).reduce(Window::joining).orElseThrow();
        Window window = choose(around(field.outline(), onLattice, HALO), field.widerOutlines(), onLattice, all);
        if (window.cells() == 0) {
            throw new InputException(
                    name(),
                    "covers none of the devices: it runs from " + corner(0, 0) + " to "
                            + corner(
                                    grids.get(0).lattice().columns(),
                                    grids.get(0).lattice().rows()) + ", and the first is at "
                            + spelled(firstDevice));
        }
        float[] heights = heightsIn(window, tiles);
        note.accept(describe(window, tiles));
        Doubts.ofPicture(unmeasured(), heights, warn);
        Terrain terrain = Terrain.of(window.columns(), heights, (x, y) -> {
            double[] cell = onLattice.cellOf(x, y);
            cell[0] -= window.left();
            cell[1] -= window.top();
            return cell;
        });
        BitSet filled = fillVoids(heights, window, warn);
        if (surface.seaLevel().isEmpty()) {
            Sea.guess(
                    heights, field.sensors().stream().mapToDouble(sensor -> terrain.heightAt(sensor.position())), warn);
        } else if (Double.isFinite(surface.seaLevel().getAsDouble())) {
            Sea.flood(heights, surface.seaLevel().getAsDouble(), true);
        }
        Doubts.ofGaps(heights, window, around(field.outline(), onLattice, 0).meeting(window), warn);
        blankCutEdges(heights, window, all);
        return terrain.withFilledVoids(filled);
    }

    private String describe(Window window, List<Tile> tiles) {
        double unit = unitOf(grids.get(0));
        return grids.get(0).format() + (crs.name().isEmpty() ? "" : " in " + crs.name())
                + (grids.size() > 1 ? ", with " + Text.count(grids.size() - 1L, "other tile") : "")
                + (tiles.stream().allMatch(Tile::isOnLattice) ? "" : ", interpolated to the finest cells")
                + (unit == 1 ? "" : "; heights times " + Text.rounded(unit, 7) + " are metres")
                + "; read " + window.columns() + " by " + window.rows() + " cells";
    }

    /** Returns the legends of the grids whose heights are metres only by default. */
    private List<Legend> unmeasured() {
        return grids.stream()
                .map(Grid::legend)
                .filter(legend -> legend.metresPerHeight().isEmpty()
                        && surface.metresPerHeight().isEmpty())
                .toList();
    }

    private double unitOf(Grid grid) {
        return Legend.first(surface.metresPerHeight(), grid.legend().metresPerHeight())
                .orElse(1);
    }

    private Window choose(Window needed, List<List<double[]>> margins, Terrain.Georeference onLattice, Window all) {
        Window window = margins.stream()
                .map(margin -> needed.joining(around(margin, onLattice, HALO)).meeting(all))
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

    private static Window around(List<double[]> points, Terrain.Georeference onLattice, int halo) {
        return points.stream()
                .map(point -> onLattice.cellOf(point[0], point[1]))
                .filter(cell -> Math.abs(cell[0]) + Math.abs(cell[1]) < Tile.FARTHEST)
                .map(cell -> new Window(
                        (int) Math.floor(cell[0]) - halo, (int) Math.floor(cell[1]) - halo, 2 * halo + 2, 2 * halo + 2))
                .reduce(Window::joining)
                .orElse(new Window(0, 0, 0, 0));
    }

    private float[] heightsIn(Window window, List<Tile> tiles) {
        try {
            float[] heights = new float[(int) window.cells()];
            Arrays.fill(heights, Float.NaN);
            // Backwards, so that where tiles overlap the first with data counts.
            for (int at = tiles.size() - 1; at >= 0; at--) {
                tiles.get(at).paint(window, heights, unitOf(grids.get(at)));
            }
            return heights;
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    name(),
                    "the devices span " + window.columns() + " by " + window.rows()
                            + " cells, which is too many for the memory; allow more with, for example, JAVA_OPTS=-Xmx8g");
        }
    }

    private static BitSet fillVoids(float[] heights, Window window, Consumer<String> warn) {
        Voids voids = new Voids(heights, window.columns());
        int small = voids.fill();
        if (small > 0) {
            warn.accept("filled " + Text.count(small, "small void") + " ("
                    + Text.count(voids.filledCells().cardinality(), "cell") + ") from the heights around");
        }
        int inSeams = voids.fillSeams();
        if (inSeams > 0) {
            warn.accept("filled " + Text.count(inSeams, "cell") + " of seams and other thin voids from either side");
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
        Lattice first = grids.get(0).lattice();
        return spelled(
                new double[] {first.x() + (column - 0.5) * first.stepX(), first.y() + (row - 0.5) * first.stepY()});
    }

    private static String spelled(double[] point) {
        return !Double.isFinite(point[0] + point[1])
                ? "no place in its system"
                : "(" + Text.rounded(point[0], 7) + ", " + Text.rounded(point[1], 7) + ")";
    }
}
