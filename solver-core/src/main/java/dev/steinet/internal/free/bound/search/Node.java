package dev.steinet.internal.free.bound.search;

import dev.steinet.internal.free.bound.Effort;
import dev.steinet.internal.free.bound.search.CellTable.Region;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of placements: a domain for each relay, and pairs of relays that must or must not be linked. Devices are
 * numbered with the sensors first.
 */
final class Node {
    private final CellTable table;
    private final Effort effort;
    private final long[] sensorLinks;
    private final int sensorCount;
    // By relay; the masks are of devices.
    private final Domain[] domains;
    private final long[] linked;
    private final long[] unlinked;
    // By region: the relays that lie in it, and those that may.
    private final int[] sure;
    private final int[] possible;
    private boolean changed;
    private boolean empty;

    /** @param sensorLinks of each sensor, the sensors that may be linked to it */
    Node(CellTable table, long[] sensorLinks, int relays, Effort effort) {
        this.table = table;
        this.effort = effort;
        this.sensorLinks = sensorLinks;
        sensorCount = sensorLinks.length;
        domains = new Domain[relays];
        linked = new long[relays];
        unlinked = new long[relays];
        sure = new int[table.regions().size()];
        possible = new int[sure.length];
        Domain everywhere = Domain.everywhere(table);
        Arrays.fill(domains, everywhere);
        empty = relays > 0 && everywhere.isEmpty();
        for (int relay = 0; relay < relays; relay++) {
            count(everywhere, 1);
        }
    }

    Node(Node other) {
        table = other.table;
        effort = other.effort;
        sensorLinks = other.sensorLinks;
        sensorCount = other.sensorCount;
        domains = other.domains.clone();
        linked = other.linked.clone();
        unlinked = other.unlinked.clone();
        sure = other.sure.clone();
        possible = other.possible.clone();
    }

    int relayCount() {
        return domains.length;
    }

    Domain domain(int relay) {
        return domains[relay];
    }

    int surelyIn(int region) {
        return sure[region];
    }

    int possiblyIn(int region) {
        return possible[region];
    }

    void putInside(int relay, int region) {
        narrow(relay, table.regions().get(region).inside());
    }

    /** Also keeps out the relay's twins: a placement with a twin inside has a mirror image with the relay inside. */
    void keepOutside(int relay, int region) {
        for (int twin : twinsOf(relay)) {
            narrow(twin, table.regions().get(region).outside());
        }
    }

    void link(int relay, int other) {
        join(linked, relay, other);
    }

    /** Also keeps the twins of {@code other} from the relay, for the same reason as {@link #keepOutside}. */
    void unlink(int relay, int other) {
        for (int twin : twinsOf(other)) {
            if (twin != relay) {
                join(unlinked, relay, twin);
            }
        }
    }

    /** Narrows the domains by what every placement here must meet, and returns false if no placement is left. */
    boolean propagate() {
        changed = true;
        while (changed && !empty) {
            changed = false;
            fillShells();
            if (!empty) {
                carryWeight();
            }
            for (int relay = 0; relay < domains.length && !empty; relay++) {
                for (long rest = linked[relay] >>> sensorCount; rest != 0; rest &= rest - 1) {
                    narrow(Long.numberOfTrailingZeros(rest), domains[relay].inReach(effort));
                }
            }
        }
        return !empty;
    }

    /** Returns the links that every placement here has, and those between sensors that it may have. */
    long[] sureLinks() {
        long[] graph = Arrays.copyOf(sensorLinks, sensorCount + domains.length);
        for (int relay = 0; relay < domains.length; relay++) {
            graph[sensorCount + relay] = linked[relay];
            linkSensors(graph, relay, domains[relay].within());
        }
        return graph;
    }

    /** Returns the links that some placement here may have. */
    long[] possibleLinks() {
        long[] graph = sureLinks();
        for (int relay = 0; relay < domains.length; relay++) {
            linkSensors(graph, relay, domains[relay].straddled());
            for (int other = 0; other < relay; other++) {
                if ((unlinked[relay] >>> (sensorCount + other) & 1) == 0
                        && domains[other].mayLinkTo(domains[relay], effort)) {
                    graph[sensorCount + relay] |= 1L << (sensorCount + other);
                    graph[sensorCount + other] |= 1L << (sensorCount + relay);
                }
            }
        }
        return graph;
    }

    private void fillShells() {
        List<Region> regions = table.regions();
        effort.add(regions.size());
        for (int region = sensorCount; region < regions.size() && !empty; region++) {
            int demand = regions.get(region).demand();
            empty = possible[region] < demand;
            for (int relay = 0; relay < domains.length && possible[region] == demand; relay++) {
                if (domains[relay].straddled().get(region)) {
                    putInside(relay, region);
                }
            }
        }
    }

    /** The relays' weights sum to the shells' weights times their relays, so none can be much below its heaviest. */
    private void carryWeight() {
        long spare = -table.demand();
        for (Domain domain : domains) {
            spare += table.weight(domain.heaviestCell());
        }
        for (int number = sensorCount; number < sure.length; number++) {
            Region region = table.regions().get(number);
            spare -= (long) region.weight() * Math.max(0, sure[number] - region.demand());
        }
        empty = spare < 0;
        for (int relay = 0; relay < domains.length && !empty; relay++) {
            replace(relay, domains[relay].noLighterThan(table.weight(domains[relay].heaviestCell()) - spare, effort));
        }
        for (int number = sensorCount; number < sure.length && !empty; number++) {
            Region region = table.regions().get(number);
            if (region.weight() > spare && sure[number] >= region.demand()) {
                for (int relay = 0; relay < domains.length; relay++) {
                    if (domains[relay].straddled().get(number)) {
                        narrow(relay, region.outside());
                    }
                }
            }
        }
    }

    private void narrow(int relay, BitSet allowed) {
        replace(relay, domains[relay].and(allowed, effort));
    }

    @SuppressWarnings("ReferenceEquality") // a domain that loses no cell is returned itself
    private void replace(int relay, Domain narrower) {
        if (narrower != domains[relay]) {
            count(domains[relay], -1);
            count(narrower, 1);
            domains[relay] = narrower;
            changed = true;
            empty |= narrower.isEmpty();
        }
    }

    private void count(Domain domain, int sign) {
        effort.add(2L * sure.length);
        BitSet within = domain.within();
        for (int region = within.nextSetBit(0); region >= 0; region = within.nextSetBit(region + 1)) {
            sure[region] += sign;
            possible[region] += sign;
        }
        BitSet straddled = domain.straddled();
        for (int region = straddled.nextSetBit(0); region >= 0; region = straddled.nextSetBit(region + 1)) {
            possible[region] += sign;
        }
    }

    /** Returns the relays, this one among them, that can swap places with it without changing the node. */
    private int[] twinsOf(int relay) {
        return IntStream.range(0, domains.length)
                .filter(other -> {
                    long third = ~(1L << (sensorCount + relay) | 1L << (sensorCount + other));
                    return (((linked[relay] ^ linked[other]) | (unlinked[relay] ^ unlinked[other])) & third) == 0
                            && domains[relay].hasSameCells(domains[other]);
                })
                .toArray();
    }

    private void join(long[] pairs, int relay, int other) {
        pairs[relay] |= 1L << (sensorCount + other);
        pairs[other] |= 1L << (sensorCount + relay);
    }

    private void linkSensors(long[] graph, int relay, BitSet regions) {
        for (int at = regions.nextSetBit(0); at >= 0 && at < sensorCount; at = regions.nextSetBit(at + 1)) {
            graph[sensorCount + relay] |= 1L << at;
            graph[at] |= 1L << (sensorCount + relay);
        }
    }
}
