package dev.steinet.ground;

import java.util.OptionalDouble;

/**
 * Where the ground takes the largest share of a link's Fresnel zone, which is the same place at every frequency. Unlike
 * the least clearance, it is not drawn to the foot of a low antenna. Lengths are metres. Immutable.
 *
 * @param distance from the first end
 * @param headroom between the ground, with the Earth's bulge, and the line of sight; negative if that is blocked
 * @param fresnelShare the headroom over the radius of the first Fresnel zone there, if there is a frequency. A link needs
 *     0.6, and from 1 on all of the zone is free.
 */
public record TightestSpot(double distance, double headroom, OptionalDouble fresnelShare) {}
