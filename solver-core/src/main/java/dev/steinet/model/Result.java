package dev.steinet.model;

import dev.steinet.run.StopReason;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;

/**
 * A verified placement and what is proved about it.
 *
 * @param relays with ids that no sensor has
 * @param links the needed links: by themselves they meet the requirements
 * @param sndp the network design on K_V that the placement started from; its cost is not the number of relays
 * @param phases the time of each phase, in the order they began
 * @param notes what the user should know about this run, a sentence each
 */
public record Result(
        Problem problem,
        Settings settings,
        List<Device> relays,
        List<Link> links,
        LowerBound lowerBound,
        SndpResult sndp,
        PaperAccount paper,
        StopReason stoppedBy,
        Map<String, Duration> phases,
        List<String> notes) {
    public Result {
        relays = List.copyOf(relays);
        links = List.copyOf(links);
        phases = Collections.unmodifiableMap(new LinkedHashMap<>(phases));
        notes = List.copyOf(notes);
    }

    public int relayCount() {
        return relays.size();
    }

    /** Tells whether it is proved that no placement has fewer relays. */
    public boolean optimal() {
        return lowerBound.relays() == relayCount();
    }

    /** Returns the share of the relays that a better placement could at most save: (count − bound) / count. */
    public double gap() {
        return optimal() ? 0 : 1 - (double) lowerBound.relays() / relayCount();
    }

    /** Returns a device by number: the sensors come first, then the relays. */
    public Device device(int index) {
        int sensors = problem.sensors().size();
        return index < sensors ? problem.sensors().get(index) : relays.get(index - sensors);
    }

    /** Returns a new JGraphT graph of all devices and the needed links, weighted by length. */
    public Graph<Device, Link> toGraph() {
        return DeploymentResult.of(this).toGraph();
    }

    /** Returns the length of the longest needed link, or 0 without links. */
    public double longestLink() {
        return links.stream().mapToDouble(Link::length).max().orElse(0);
    }

    /** Returns the number of positions where a relay stands with another device. */
    public int sharedPositions() {
        return DeploymentResult.of(this).sharedPositions();
    }
}
