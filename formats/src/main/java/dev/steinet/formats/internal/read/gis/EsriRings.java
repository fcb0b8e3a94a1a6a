package dev.steinet.formats.internal.read.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes polygons of a bare list of rings, as Shapefiles and Esri JSON have them. */
public final class EsriRings {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private EsriRings() {}

    /** Outlines run clockwise. Any other ring is a hole of the smallest outline around it, or else an outline too. */
    public static Geometry polygons(List<LinearRing> rings) {
        Map<Boolean, List<LinearRing>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCW(ring.getCoordinates())));
        List<Polygon> outlines = byTurn.getOrDefault(false, List.of()).stream()
                .map(GEOMETRIES::createPolygon)
                .sorted(Comparator.comparingDouble(Polygon::getArea))
                .toList();
        List<List<LinearRing>> holes = outlines.stream()
                .<List<LinearRing>>map(outline -> new ArrayList<>())
                .toList();
        List<Polygon> polygons = new ArrayList<>();
        for (LinearRing ring : byTurn.getOrDefault(true, List.of())) {
            IntStream.range(0, outlines.size())
                    .filter(index -> surrounds(outlines.get(index), ring))
                    .findFirst()
                    .ifPresentOrElse(
                            index -> holes.get(index).add(ring), () -> polygons.add(GEOMETRIES.createPolygon(ring)));
        }
        for (int index = 0; index < outlines.size(); index++) {
            polygons.add(GEOMETRIES.createPolygon(
                    outlines.get(index).getExteriorRing(), holes.get(index).toArray(LinearRing[]::new)));
        }
        return GEOMETRIES.buildGeometry(polygons);
    }

    /** Rings do not cross and touch at one point at most, so two corners tell. */
    private static boolean surrounds(Polygon outline, LinearRing ring) {
        return outline.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                && IntStream.range(0, 2)
                        .allMatch(corner -> PointLocation.isInRing(
                                ring.getCoordinateN(corner),
                                outline.getExteriorRing().getCoordinates()));
    }
}
