package dev.steinet.formats.internal.read.value;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Remarks;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** Finds ids that are spelled almost alike. */
public final class Spelling {
    private static final int MOST_SLIPS = 3;

    private Spelling() {}

    /** Warns of the first id that differs from an earlier one only in case. Takes the lines by place in the list. */
    public static void warnOfCaseTwin(Source source, Remarks remarks, List<String> ids, IntToLongFunction line) {
        Map<String, String> seen = new HashMap<>();
        for (int index = 0; index < ids.size(); index++) {
            String id = ids.get(index);
            String first = seen.putIfAbsent(id.toLowerCase(Locale.ROOT), id);
            if (first != null) {
                remarks.warn(
                        source,
                        line.applyAsLong(index),
                        "the ids " + quote(first) + " and " + quote(id) + " differ only in case, and count as two");
                return;
            }
        }
    }

    /** Returns the first of the ids that the fewest slips turn into this one, whatever the case. */
    static Optional<String> nearest(String typed, List<String> ids) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.min(MOST_SLIPS, (wanted.length() + 1) / 3);
        Optional<String> nearest = Optional.empty();
        for (String id : ids) {
            String known = id.toLowerCase(Locale.ROOT);
            while (allowed >= 0 && isWithin(wanted, known, 0, 0, allowed)) {
                nearest = Optional.of(id);
                allowed--;
            }
        }
        return nearest;
    }

    /** A slip adds, drops or changes a letter, or swaps two. */
    private static boolean isWithin(String a, String b, int fromA, int fromB, int slips) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        if (i == a.length() || j == b.length()) {
            return a.length() - i + b.length() - j <= slips;
        }
        boolean swapped = a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1);
        return slips > 0
                && (isWithin(a, b, i + 1, j + 1, slips - 1)
                        || isWithin(a, b, i + 1, j, slips - 1)
                        || isWithin(a, b, i, j + 1, slips - 1)
                        || (swapped && isWithin(a, b, i + 2, j + 2, slips - 1)));
    }
}
