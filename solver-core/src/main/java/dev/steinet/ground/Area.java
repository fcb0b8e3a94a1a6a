package dev.steinet.ground;

import dev.steinet.space.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * The union of some polygons, which may have holes and may overlap. Sides are straight in the coordinates. Immutable
 * and thread-safe.
 */
public final class Area {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int TURN = 360;

    private record Piece(Polygon polygon, IndexedPointInAreaLocator locator) {}

    private final List<Polygon> polygons;
    private final STRtree index = new STRtree();

    private Area(List<Polygon> polygons, boolean geographic) {
        this.polygons = polygons;
        for (Polygon polygon : polygons) {
            insert(polygon);
            for (int turns = 1; turns <= 2 && geographic; turns++) {
                insertTurned(polygon, turns);
                insertTurned(polygon, -turns);
            }
        }
        index.build();
    }

    /**
     * Reads the polygons of well-known text, such as {@code POLYGON ((0 0, 9 0, 9 9, 0 0))}, in a plane.
     *
     * @throws IllegalArgumentException if the text is malformed, or a polygon is not valid, as when its ring crosses itself
     */
    public static Area fromWkt(String polygons) {
        try {
            return new Area(validPolygonsOf(new WKTReader(FACTORY).read(polygons)), false);
        } catch (ParseException malformed) {
            throw new IllegalArgumentException("malformed WKT: " + malformed.getMessage(), malformed);
        }
    }

    /** As {@link #fromWkt}, from well-known binary. */
    public static Area fromWkb(byte[] polygons) {
        try {
            return new Area(validPolygonsOf(new WKBReader(FACTORY).read(polygons)), false);
        } catch (ParseException malformed) {
            throw new IllegalArgumentException("malformed WKB: " + malformed.getMessage(), malformed);
        }
    }

    /** Takes the coordinates as longitudes and latitudes. A polygon crosses the antimeridian by running on past 180. */
    public Area onEarth() {
        return new Area(polygons, true);
    }

    /** Returns the polygons as they were given, in well-known binary. */
    public byte[] toWkb() {
        return new WKBWriter().write(FACTORY.createGeometryCollection(polygons.toArray(Geometry[]::new)));
    }

    /** Tells whether a position is inside or on the border. */
    public boolean covers(Position position) {
        return locate(position) != Location.EXTERIOR;
    }

    /** Tells whether a position is inside and off the border. A seam between two polygons is no border. */
    public boolean surrounds(Position position) {
        return locate(position) == Location.INTERIOR;
    }

    /** Returns the part within a box in well-known binary, as polygons that do not overlap. */
    public byte[] toWkb(double minX, double minY, double maxX, double maxY) {
        Envelope box = new Envelope(minX, maxX, minY, maxY);
        Geometry frame = FACTORY.toGeometry(box);
        List<Polygon> parts = new ArrayList<>();
        index.query(box, found -> {
            Polygon polygon = ((Piece) found).polygon();
            parts.addAll(polygonsOf(
                    box.contains(polygon.getEnvelopeInternal())
                            ? polygon.copy()
                            : OverlayNGRobust.overlay(polygon, frame, OverlayNG.INTERSECTION)));
        });
        return new WKBWriter().write(union(parts));
    }

    private static List<Polygon> polygonsOf(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    private int locate(Position position) {
        Coordinate point = new Coordinate(position.get(0), position.get(1));
        List<Polygon> touched = new ArrayList<>();
        for (Object found : index.query(new Envelope(point))) {
            Piece piece = (Piece) found;
            int location = piece.locator().locate(point);
            if (location == Location.INTERIOR) {
                return location;
            }
            if (location == Location.BOUNDARY) {
                touched.add(piece.polygon());
            }
        }
        if (touched.size() > 1 && SimplePointInAreaLocator.locate(point, union(touched)) == Location.INTERIOR) {
            return Location.INTERIOR;
        }
        return touched.isEmpty() ? Location.EXTERIOR : Location.BOUNDARY;
    }

    private void insertTurned(Polygon polygon, int turns) {
        Envelope box = polygon.getEnvelopeInternal();
        if (box.getMinX() + turns * TURN <= TURN && box.getMaxX() + turns * TURN >= -TURN) {
            insert((Polygon)
                    AffineTransformation.translationInstance(turns * TURN, 0).transform(polygon));
        }
    }

    private void insert(Polygon polygon) {
        index.insert(polygon.getEnvelopeInternal(), new Piece(polygon, new IndexedPointInAreaLocator(polygon)));
    }

    /** Overlays only polygons whose boxes meet, since most of a town's houses stand alone. */
    private static Geometry union(List<Polygon> parts) {
        STRtree boxes = new STRtree();
        IntStream.range(0, parts.size())
                .forEach(part -> boxes.insert(parts.get(part).getEnvelopeInternal(), part));
        boolean[] taken = new boolean[parts.size()];
        List<Polygon> merged = new ArrayList<>();
        for (int first = 0; first < taken.length; first++) {
            if (!taken[first]) {
                taken[first] = true;
                List<Geometry> cluster = new ArrayList<>(List.of(parts.get(first)));
                for (int at = 0; at < cluster.size(); at++) {
                    boxes.query(cluster.get(at).getEnvelopeInternal(), found -> {
                        if (!taken[(Integer) found]) {
                            taken[(Integer) found] = true;
                            cluster.add(parts.get((Integer) found));
                        }
                    });
                }
                merged.addAll(polygonsOf(cluster.size() == 1 ? cluster.get(0) : OverlayNGRobust.union(cluster)));
            }
        }
        return FACTORY.createMultiPolygon(merged.toArray(Polygon[]::new));
    }

    private static List<Polygon> validPolygonsOf(Geometry geometry) {
        List<Polygon> polygons = polygonsOf(geometry);
        for (Polygon polygon : polygons) {
            TopologyValidationError flaw = new IsValidOp(polygon).getValidationError();
            if (flaw != null) {
                throw new IllegalArgumentException("a polygon is not valid: " + flaw);
            }
        }
        return polygons;
    }
}
