package dev.steinet.internal.geometry.frame;

import dev.steinet.internal.geometry.EarthCentred;
import dev.steinet.space.Earth;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;

/**
 * A frame of the ellipsoid in Earth-centred coordinates, which know no antimeridian and no pole. A distance is a
 * circular arc over the chord: far quicker than the geodesic, and made to be very slightly longer. The frame only guides
 * the search; hops are counted on true geodesics before a change is kept.
 */
final class EarthFrame extends Frame {

    private static final double SQUARED_AXIS_RATIO = EarthCentred.AXIS_RATIO * EarthCentred.AXIS_RATIO;
    // Below this sine, two terms of the arcsine's series are exact, and a chord is as good as its arc for blending.
    private static final double SMALL_SINE = 1e-4;
    // Up to this sine the arc has the local curvature, and beyond it the ellipsoid's tightest.
    private static final double LARGE_SINE = 0.75;
    // Covers the change of curvature along the arc, as a multiple of the sine's fourth power.
    private static final double ARC_ERROR = 0.002;

    private final double unit;
    private final double equatorialRadius;
    private final double tightestDiameter;

    EarthFrame(double unit, int nodes) {
        super(nodes, 3);
        this.unit = unit;
        equatorialRadius = Geodesic.WGS84.EquatorialRadius() / unit;
        tightestDiameter = 2 * equatorialRadius * SQUARED_AXIS_RATIO;
    }

    @Override
    public void put(int node, double[] point) {
        double[] centred = Earth.WGS84.embed(point);
        Arrays.setAll(at[node], axis -> centred[axis] / unit);
    }

    @Override
    public double[] point(int node) {
        return EarthCentred.toLongitudeLatitude(at[node]);
    }

    @Override
    public double distance(int u, int v) {
        double chord = chord(u, v);
        double sine = chord / tightestDiameter;
        if (sine < SMALL_SINE) {
            return chord * (1 + sine * sine / 6);
        }
        if (sine > LARGE_SINE) {
            return tightestDiameter * arcsine(Math.min(1, sine));
        }
        double diameter = 2 / curvature(at[u], at[v], chord);
        return diameter * arcsine(chord / diameter) * (1 + ARC_ERROR * sine * sine * sine * sine);
    }

    @Override
    public void blend(int node, int a, int b, double fraction) {
        double sine = Math.min(1, chord(a, b) / (2 * equatorialRadius));
        double ofA = 1 - fraction;
        double ofB = fraction;
        if (sine >= SMALL_SINE) {
            double angle = 2 * arcsine(sine);
            ofA = Math.sin(ofA * angle);
            ofB = Math.sin(ofB * angle);
        }
        for (int axis = 0; axis < 3; axis++) {
            at[node][axis] = ofA * at[a][axis] + ofB * at[b][axis];
        }
        dropToSurface(at[node]);
    }

    @Override
    public void jitter(int node, double size, SplittableRandom random) {
        super.jitter(node, size, random);
        dropToSurface(at[node]);
    }

    /** Returns the surface's curvature along a chord, above its middle. */
    private double curvature(double[] a, double[] b, double chord) {
        double x = a[0] + b[0];
        double y = a[1] + b[1];
        double z = a[2] + b[2];
        double flat = x * x + y * y;
        double stretched = z * z / SQUARED_AXIS_RATIO;
        double rise = (a[2] - b[2]) / chord;
        double bend = 1 + rise * rise * (1 / SQUARED_AXIS_RATIO - 1);
        return bend / equatorialRadius * Math.sqrt((flat + stretched) / (flat + stretched / SQUARED_AXIS_RATIO));
    }

    private double chord(int u, int v) {
        return Earth.WGS84.ambient().distance(at[u], at[v]);
    }

    private void dropToSurface(double[] point) {
        double radius = Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2] / SQUARED_AXIS_RATIO);
        if (radius == 0) {
            // Halfway between antipodes, any point will do.
            point[0] = equatorialRadius;
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            point[axis] *= equatorialRadius / radius;
        }
    }

    /** Math.asin is a native call, several times slower than the series where that converges at once. */
    private static double arcsine(double sine) {
        double square = sine * sine;
        return sine < 0.02
                ? sine * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * 15.0 / 336)))
                : Math.asin(sine);
    }
}
