package dev.steinet.formats.internal.read.context;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;

/** Refuses a file that holds too many of a thing. */
public final class Room {
    private Room() {}

    /** Takes the count with the one at this line, and the noun in the singular. */
    public static void require(Source source, long line, int count, int limit, String noun) {
        if (count > limit) {
            throw source.error(line, "there are more than the limit of " + Text.count(limit, noun));
        }
    }
}
