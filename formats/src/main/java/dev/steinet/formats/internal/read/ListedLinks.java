package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.LinkTable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** The links of a table, each in the direction in which it is listed. Not thread-safe. */
final class ListedLinks {
    private final LongStream.Builder working = LongStream.builder();
    private final LongStream.Builder dead = LongStream.builder();

    void add(int from, int to, boolean works) {
        if (works) {
            working.add(arc(from, to));
        } else {
            dead.add(arc(from, to)).add(arc(to, from));
        }
    }

    /**
     * Leaves out each pair that any row calls dead. Where most pairs are listed both ways, the table tells who hears whom,
     * and a pair that is listed one way is no link either.
     */
    LinkTable finish(IdIndex ids, Consumer<String> warnings) {
        long[] banned = dead.build().sorted().toArray();
        long[] arcs = working.build()
                .filter(arc -> Arrays.binarySearch(banned, arc) < 0)
                .sorted()
                .distinct()
                .toArray();
        LongPredicate isOneWay = arc -> Arrays.binarySearch(arcs, arc(to(arc), from(arc))) < 0;
        long[] oneWay = Arrays.stream(arcs).filter(isOneWay).toArray();
        int bothWays = (arcs.length - oneWay.length) / 2;
        boolean directed = bothWays > oneWay.length;
        if (bothWays > 0 && oneWay.length > 0) {
            warnings.accept(Text.count(oneWay.length, "link") + " listed one way only, such as "
                    + Text.quote(ids.id(from(oneWay[0]))) + " to "
                    + Text.quote(ids.id(to(oneWay[0]))) + ", and " + bothWays + " both ways; "
                    + (directed
                            ? "a link must work both ways, so the former are left out; list one back to keep it"
                            : "all are taken to work both ways"));
        }
        LinkTable.Builder links = LinkTable.builder();
        Arrays.stream(arcs)
                .filter(arc -> isOneWay.test(arc) ? !directed : from(arc) < to(arc))
                .forEach(arc -> links.add(ids.id(from(arc)), ids.id(to(arc))));
        return links.build();
    }

    private static long arc(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    private static int from(long arc) {
        return (int) (arc >> Integer.SIZE);
    }

    private static int to(long arc) {
        return (int) arc;
    }
}
