package dev.steinet.formats.internal.read.zones;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.gis.EsriRings;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.value.NamedValues;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Collects the features of a text file as a {@link Layer}. */
final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private final Source source;
    private final List<Layer.Feature> features = new ArrayList<>();

    Shapes(Source source) {
        this.source = source;
    }

    void add(long line, Geometry geometry) {
        Layer.requireRoom(source, features);
        features.add(new Layer.Feature(geometry, NamedValues.none(line)));
    }

    /** Adds a feature that is no area. */
    void addOther(long line) {
        add(line, FACTORY.createPoint());
    }

    /** Adds a polygon from its outline and then its holes. A ring need not repeat its first corner. */
    void addPolygon(long line, List<List<Coordinate>> rings) {
        if (rings.isEmpty()) {
            addOther(line);
            return;
        }
        add(
                line,
                FACTORY.createPolygon(
                        ring(line, rings.get(0)),
                        rings.stream().skip(1).map(hole -> ring(line, hole)).toArray(LinearRing[]::new)));
    }

    /** Adds polygons from rings whose turn tells outlines from holes. */
    void addEsriRings(long line, List<List<Coordinate>> rings) {
        add(
                line,
                EsriRings.polygons(
                        rings.stream().map(corners -> ring(line, corners)).toList()));
    }

    Layer finish(String description, Crs crs) {
        return new Layer(description, crs, features);
    }

    private LinearRing ring(long line, List<Coordinate> corners) {
        if (corners.size() < 3) {
            throw source.error(line, "a ring needs three corners, and has " + corners.size());
        }
        if (!corners.stream().allMatch(Coordinate::isValid)) {
            throw source.error(line, "a corner has a coordinate that is no number, or far too large");
        }
        CoordinateList closed = new CoordinateList(corners.toArray(Coordinate[]::new));
        closed.closeRing();
        return FACTORY.createLinearRing(closed.toCoordinateArray());
    }
}
