package dev.steinet.formats.internal.read.position;

import static dev.steinet.formats.internal.read.position.ColumnName.LATITUDE;
import static dev.steinet.formats.internal.read.position.ColumnName.LONGITUDE;

import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that hold coordinates, as their names tell.
 *
 * @param columns longitude and latitude, or x, y, z and so on, or the one column of whole positions
 * @param exact whether the names are plain, as "lat (deg)" is and "lat_old" is not
 * @param rivals columns whose names fit an axis as well as the chosen one does
 */
public record Axes(List<Integer> columns, Kind kind, boolean exact, List<Integer> rivals) {
    /** What the columns hold. */
    public enum Kind {
        DEGREES,
        LENGTHS,
        /** A whole position in each cell: WKT, or "lat, lon". */
        CELL
    }

    public static Axes of(List<Integer> columns, Kind kind) {
        return new Axes(columns, kind, true, List.of());
    }

    /** Returns the best set of coordinates: plain names before others, then latitude and longitude before x and y. */
    public static Optional<Axes> find(List<String> names) {
        return all(names).stream().findFirst();
    }

    public static List<Axes> all(List<String> texts) {
        List<ColumnName> names = texts.stream().map(ColumnName::of).toList();
        return Stream.of(pair(names, LONGITUDE, LATITUDE, Kind.DEGREES), planar(names), numbered(texts))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(axes -> !axes.exact))
                .toList();
    }

    /** Returns the columns plainly called x, which by itself is a line. */
    public static List<Integer> xColumns(List<String> names) {
        return Names.matching(names, name -> ColumnName.of(name).namesExactly(Set.of("x")));
    }

    public static boolean isAngle(String name) {
        ColumnName column = ColumnName.of(name);
        return column.names(LATITUDE) || column.names(LONGITUDE);
    }

    public boolean geographic() {
        return kind == Kind.DEGREES;
    }

    private static Optional<Axes> planar(List<ColumnName> names) {
        return pair(names, ColumnName.X, ColumnName.Y, Kind.LENGTHS)
                .or(() -> pair(names, Set.of("e"), Set.of("n"), Kind.LENGTHS).filter(Axes::exact))
                .map(plane -> {
                    List<Integer> columns = new ArrayList<>(plane.columns);
                    List<Integer> rivals = new ArrayList<>(plane.rivals);
                    List<Integer> z = best(names, ColumnName.Z);
                    if (!z.isEmpty() && isSibling(names.get(z.get(0)), names.get(columns.get(0)))) {
                        columns.add(z.get(0));
                        rivals.addAll(z.subList(1, z.size()));
                        columns.addAll(Names.matching(names, name -> name.namesExactly(Set.of("w"))));
                        columns.addAll(
                                series(names.stream().map(ColumnName::text).toList(), columns.size() + 1));
                    }
                    return new Axes(columns, Kind.LENGTHS, plane.exact, rivals);
                });
    }

    /** Keeps a z_score from becoming the third axis beside x and y. */
    private static boolean isSibling(ColumnName z, ColumnName x) {
        return z.namesExactly(ColumnName.Z)
                || Words.key(z.text())
                        .replace('z', 'x')
                        .equals(Words.key(x.text()).replace('z', 'x'));
    }

    private static Optional<Axes> numbered(List<String> names) {
        List<Integer> columns = series(names, 0).isEmpty() ? series(names, 1) : series(names, 0);
        return columns.size() < 2 ? Optional.empty() : Optional.of(of(columns, Kind.LENGTHS));
    }

    /** Returns the columns x1, x2 and so on, from the given number. */
    private static List<Integer> series(List<String> names, int first) {
        List<String> keys = names.stream().map(Words::key).toList();
        return IntStream.iterate(first, axis -> axis + 1)
                .mapToObj(axis -> keys.indexOf("x" + axis))
                .takeWhile(column -> column >= 0)
                .toList();
    }

    private static Optional<Axes> pair(List<ColumnName> names, Set<String> first, Set<String> second, Kind kind) {
        List<Integer> firsts = kind == Kind.DEGREES ? AngleColumns.candidates(names, first) : best(names, first);
        List<Integer> seconds = kind == Kind.DEGREES ? AngleColumns.candidates(names, second) : best(names, second);
        if (firsts.isEmpty() || seconds.isEmpty() || firsts.get(0).equals(seconds.get(0))) {
            return Optional.empty();
        }
        boolean exact = names.get(firsts.get(0)).namesExactly(first)
                && names.get(seconds.get(0)).namesExactly(second);
        List<Integer> rivals =
                Stream.concat(firsts.stream().skip(1), seconds.stream().skip(1)).toList();
        return Optional.of(new Axes(List.of(firsts.get(0), seconds.get(0)), kind, exact, rivals));
    }

    private static List<Integer> best(List<ColumnName> names, Set<String> axis) {
        List<Integer> exact = Names.matching(names, name -> name.namesExactly(axis));
        return exact.isEmpty() ? Names.matching(names, name -> name.names(axis)) : exact;
    }
}
