package dev.steinet.internal.relaxed;

import dev.steinet.internal.geometry.Areas;
import dev.steinet.internal.geometry.Spaces;
import dev.steinet.internal.geometry.ZonePlane;
import dev.steinet.internal.links.RadioLinks;
import dev.steinet.internal.plan.loop.RelayNames;
import dev.steinet.model.CutOff;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Limits;
import dev.steinet.model.LinkTable;
import dev.steinet.model.Site;
import dev.steinet.space.Position;
import dev.steinet.verify.WeakPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Proves that zones leave no plan. They cut the open land into connected pockets. Let each pocket be k relays that link
 * to whatever is in range of any point of it, and all the world beyond the field be one more. Whatever survives k − 1
 * failures in a real plan survives them here, so sensors that lack paths here lack them in every plan.
 */
public final class Pockets {
    // In ranges. Pockets are widened by it, against rounding, and so that one that is only a border still counts.
    private static final double WIDENING = 1e-6;
    private static final double[] MARGINS = {2, 16, 256};
    private static final long MOST_LINKS = 2_000_000;

    /** Takes two things by their numbers, and their nearest points. */
    public interface PairVisitor {
        void visit(int u, int v, Coordinate[] ends);
    }

    private Pockets() {}

    /** Returns the sensors that no plan serves, as far as the zones show that. It may give up after a first, near look. */
    public static List<CutOff> cutOffs(Deployment deployment, BooleanSupplier givesUp) {
        List<double[]> devices = Spaces.pointsOf(deployment.devices(List.of()));
        return Arrays.stream(deployment.hasZones() ? MARGINS : new double[0])
                .takeWhile(margin -> margin == MARGINS[0] || !givesUp.getAsBoolean())
                .mapToObj(margin -> ZonePlane.understating(deployment, devices, margin)
                        .map(plane -> cutOffs(deployment, devices, plane))
                        .orElse(List.of()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public static List<Geometry> withDevices(
            List<double[]> devices, ZonePlane plane, List<? extends Geometry> pockets) {
        return Stream.<Geometry>concat(
                        devices.stream().map(device -> ZonePlane.FACTORY.createPoint(plane.flatten(device))),
                        pockets.stream())
                .toList();
    }

    /** Visits each pocket with every device or earlier pocket that is within reach of it. The devices come first. */
    public static void forEachNearPair(
            List<Geometry> things, int devices, double reach, BooleanSupplier hasEnough, PairVisitor visitor) {
        STRtree index = new STRtree();
        IntStream.range(0, things.size())
                .forEach(thing -> index.insert(things.get(thing).getEnvelopeInternal(), thing));
        for (int pocket = devices; pocket < things.size() && !hasEnough.getAsBoolean(); pocket++) {
            Geometry shape = things.get(pocket);
            Envelope near = shape.getEnvelopeInternal();
            near.expandBy(reach);
            IndexedFacetDistance border = new IndexedFacetDistance(shape);
            IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(shape);
            for (Object found : index.query(near)) {
                int other = (Integer) found;
                Coordinate corner = things.get(other).getCoordinate();
                if (other < devices && shape instanceof Polygon && inside.locate(corner) != Location.EXTERIOR) {
                    visitor.visit(other, pocket, new Coordinate[0]);
                } else if (other < pocket && border.isWithinDistance(things.get(other), reach)) {
                    visitor.visit(other, pocket, border.nearestPoints(things.get(other)));
                }
            }
        }
    }

    /** Polygon by polygon, since JTS takes quadratic time to buffer many at once. */
    private static Geometry widened(Geometry area, double by) {
        List<Polygon> parts = Areas.polygonsOf(area).stream()
                .flatMap(polygon -> Areas.polygonsOf(polygon.buffer(by, 1)).stream())
                .toList();
        Geometry together = ZonePlane.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
        return by > 0 && !parts.isEmpty()
                ? Areas.clipped(Areas.of(together), together.getEnvelopeInternal())
                : together;
    }

    private static List<CutOff> cutOffs(Deployment deployment, List<double[]> points, ZonePlane plane) {
        List<Geometry> pockets = new ArrayList<>(
                plane.openLand(deployment, within -> widened(within, WIDENING), banned -> widened(banned, -WIDENING)));
        pockets.add(plane.frame().getBoundary());
        int k = deployment.requirements().max();
        if ((long) k * pockets.size() > Limits.MAX_SITES) {
            return List.of();
        }
        List<Device> fixed = deployment.devices(List.of());
        List<Position> places = pockets.stream()
                .flatMap(pocket -> Collections.nCopies(k, Position.of(plane.restore(pocket.getCoordinate()))).stream())
                .toList();
        List<Device> relays = RelayNames.numbered(places, fixed);
        IntFunction<List<Device>> devicesOf = thing -> thing < fixed.size()
                ? List.of(fixed.get(thing))
                : relays.subList((thing - fixed.size()) * k, (thing - fixed.size() + 1) * k);
        List<int[]> pairs = new ArrayList<>();
        RadioLinks.forEach(deployment.linkRule(), fixed, (u, v) -> pairs.add(new int[] {u, v}));
        forEachNearPair(
                withDevices(points, plane, pockets),
                fixed.size(),
                1 + WIDENING,
                () -> pairs.size() > MOST_LINKS,
                (u, v, ends) -> pairs.add(new int[] {u, v}));
        if (pairs.stream()
                        .mapToLong(pair -> (long) devicesOf.apply(pair[0]).size()
                                * devicesOf.apply(pair[1]).size())
                        .sum()
                > MOST_LINKS) {
            return List.of();
        }
        LinkTable.Builder links = LinkTable.builder();
        pairs.forEach(pair -> devicesOf
                .apply(pair[0])
                .forEach(u -> devicesOf.apply(pair[1]).forEach(v -> links.add(u.id(), v.id()))));
        Deployment relaxed = Deployment.builder(deployment.sensors(), deployment.space())
                .needs(deployment.needs())
                .existing(deployment.existing())
                .sites(relays.stream().map(relay -> new Site(relay, 1)).toList())
                .links(links.build())
                .build();
        return WeakPoints.of(relaxed, relays).cutOffs();
    }
}
