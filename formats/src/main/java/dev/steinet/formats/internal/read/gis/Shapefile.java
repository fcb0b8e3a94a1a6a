package dev.steinet.formats.internal.read.gis;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.text.Text;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads the geometries of a .shp file, with the attributes of its .dbf and the system of its .prj. */
final class Shapefile {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int TYPE_AT = 32;
    private static final int BOX_BYTES = 32;
    private static final int POINT_BYTES = 16;
    // The kinds with heights or measures are these plus 10 or 20, and begin alike.
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int LAST_TYPE = 28;
    // Some programs write the least double for a point that is not there.
    private static final double NO_DATA = -1e38;

    private Shapefile() {}

    static boolean holds(Source shapes, Layers.Shape shape) {
        byte[] head = shapes.firstBytes();
        int type = head.length > TYPE_AT ? head[TYPE_AT] % 10 : 0;
        return shape == Layers.Shape.POLYGON ? type == POLYGON : type == POINT || type == MULTIPOINT;
    }

    static Layer read(Source source, Function<String, Optional<Source>> sibling) {
        List<Geometry> geometries = geometries(source);
        Optional<Source> table = sibling.apply("dbf");
        List<Optional<NamedValues>> rows = table.map(dbf -> Dbase.read(dbf, sibling.apply("cpg")))
                .orElseGet(() -> IntStream.rangeClosed(1, geometries.size())
                        .mapToObj(number -> Optional.of(NamedValues.none(number)))
                        .toList());
        if (rows.size() != geometries.size()) {
            throw source.error("has " + Text.count(geometries.size(), "shape") + ", but its .dbf has "
                    + Text.count(rows.size(), "row"));
        }
        List<Layer.Feature> features = IntStream.range(0, rows.size())
                .boxed()
                .flatMap(index -> rows.get(index).map(row -> new Layer.Feature(geometries.get(index), row)).stream())
                .toList();
        Crs crs = sibling.apply("prj").map(prj -> Crs.named(prj.head())).orElse(Crs.UNKNOWN);
        return new Layer("Shapefile" + (table.isPresent() ? "" : " without its .dbf"), crs, features);
    }

    private static List<Geometry> geometries(Source source) {
        List<Geometry> geometries = new ArrayList<>();
        ByteBuffer file = ByteBuffer.wrap(source.bytes());
        try {
            file.limit(2 * file.getInt(LENGTH_AT)).position(HEADER_BYTES);
            while (file.hasRemaining()) {
                Layer.requireRoom(source, geometries);
                int length = 2 * file.getInt(file.position() + Integer.BYTES);
                int start = file.position() + 2 * Integer.BYTES;
                geometries.add(geometry(file.slice(start, length).order(ByteOrder.LITTLE_ENDIAN)));
                file.position(start + length);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw source.error(
                    geometries.size() + 1L,
                    "the shape is damaged, cut short or of an unknown kind; give the .shp file, or a zip of all parts");
        }
        return geometries;
    }

    private static Geometry geometry(ByteBuffer shape) {
        int type = shape.getInt();
        if (type == 0) {
            return GEOMETRIES.createPoint();
        }
        int kind = type > LAST_TYPE ? 0 : type % 10;
        if (kind == POINT) {
            Coordinate point = coordinates(shape, 1)[0];
            return point.x > NO_DATA || point.y > NO_DATA ? GEOMETRIES.createPoint(point) : GEOMETRIES.createPoint();
        }
        shape.position(shape.position() + BOX_BYTES);
        if (kind == MULTIPOINT) {
            return GEOMETRIES.createMultiPointFromCoords(coordinates(shape, shape.getInt()));
        }
        if (kind != LINE && kind != POLYGON) {
            throw new IllegalArgumentException("shape type " + type);
        }
        int partCount = shape.getInt();
        int pointCount = shape.getInt();
        int[] starts = IntStream.generate(shape::getInt).limit(partCount).toArray();
        List<Coordinate> all = List.of(coordinates(shape, pointCount));
        Stream<Coordinate[]> parts = IntStream.range(0, partCount)
                .mapToObj(part -> all.subList(starts[part], part + 1 < partCount ? starts[part + 1] : pointCount)
                        .toArray(Coordinate[]::new));
        return kind == LINE
                ? GEOMETRIES.buildGeometry(
                        parts.map(GEOMETRIES::createLineString).toList())
                : EsriRings.polygons(parts.map(GEOMETRIES::createLinearRing)
                        .filter(ring -> !ring.isEmpty())
                        .toList());
    }

    private static Coordinate[] coordinates(ByteBuffer shape, int count) {
        Objects.checkIndex(count, shape.remaining() / POINT_BYTES + 1);
        return Stream.generate(() -> new Coordinate(shape.getDouble(), shape.getDouble()))
                .limit(count)
                .toArray(Coordinate[]::new);
    }
}
