package dev.steinet.formats.internal.read.context;

import dev.steinet.formats.internal.Role;
import dev.steinet.model.Limits;
import dev.steinet.space.Earth;
import dev.steinet.space.Space;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * The devices to take from a file: sensors, or relays for a known space.
 *
 * @param attributes the columns to keep with each point, by their names
 */
public record Wanted(Kind kind, Optional<Space> space, Predicate<String> attributes) {

    /** What the points are called, how many there may be, and how the id of one without a name begins. */
    public enum Kind {
        SENSOR("sensor", Limits.MAX_SENSORS, ""),
        RELAY("relay", Limits.MAX_RELAYS, "r"),
        SITE("site", Limits.MAX_SITES, "site"),
        EXISTING("existing relay", Limits.MAX_SITES, "existing");

        public final String noun;
        public final int limit;
        public final String prefix;

        Kind(String noun, int limit, String prefix) {
            this.noun = noun;
            this.limit = limit;
            this.prefix = prefix;
        }
    }

    public static final Wanted SENSORS = new Wanted(Kind.SENSOR, Optional.empty(), name -> false);

    public static Wanted relaysIn(Space space) {
        return new Wanted(Kind.RELAY, Optional.of(space), name -> false);
    }

    public Wanted keeping(Predicate<String> names) {
        return new Wanted(kind, space, names);
    }

    public Role role() {
        return kind == Kind.SENSOR ? Role.SENSOR : Role.RELAY;
    }

    /** Tells whether a point that its file marks so is wanted. */
    public boolean takes(Role marked) {
        return marked == role() || (marked == Role.EXISTING && kind == Kind.EXISTING);
    }

    public OptionalInt dimension() {
        return space.stream().mapToInt(Space::dimension).findFirst();
    }

    public boolean isOnEarth() {
        return space.filter(Earth.class::isInstance).isPresent();
    }
}
