package dev.steinet.space;

/** Says where the plain coordinates of a map's projection are on the Earth. It must be thread-safe. */
@FunctionalInterface
public interface Geolocation {
    /** Returns longitude and latitude on WGS84. */
    Position toEarth(Position plain);
}
