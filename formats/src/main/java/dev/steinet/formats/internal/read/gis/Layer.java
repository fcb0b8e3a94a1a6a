package dev.steinet.formats.internal.read.gis;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.model.Limits;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The features of one layer of a map. */
public record Layer(String description, Crs crs, List<Feature> features) {
    public static final String CURVED =
            "the geometry has curves; ogr2ogr -nlt CONVERT_TO_LINEAR makes polygons of them";

    /** A geometry, which is empty if the feature has none, and its attributes, whose line is its number from 1. */
    public record Feature(Geometry geometry, NamedValues attributes) {}

    public static void requireRoom(Source source, List<?> features) {
        if (features.size() == Limits.MAX_RELAYS) {
            throw source.error("has more than the limit of " + Limits.MAX_RELAYS + " features");
        }
    }
}
