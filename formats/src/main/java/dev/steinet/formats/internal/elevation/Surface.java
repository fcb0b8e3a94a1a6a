package dev.steinet.formats.internal.elevation;

import java.util.OptionalDouble;

/**
 * What the user says about elevation files, where they cannot tell.
 *
 * @param metresPerHeight the unit of their heights, in place of any that they name
 * @param seaLevel in metres: lower ground is raised to it, and it stands in for missing data; −∞ says that there is no sea
 */
public record Surface(OptionalDouble metresPerHeight, OptionalDouble seaLevel) {
    public static final Surface UNSAID = new Surface(OptionalDouble.empty(), OptionalDouble.empty());
}
