package dev.steinet.internal.links;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.LinkRule;
import dev.steinet.model.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Tells from a sample of pairs how many links the ranges give, long before they could be listed. */
public final class LinkEstimate {
    // With this many hits, an estimate is all but never off by a factor of two.
    private static final double HITS_AT_THE_THRESHOLD = 200;

    private LinkEstimate() {}

    /** Tells whether the devices and all sites seem to have more links than this. A table has its own limit. */
    public static boolean exceeds(Deployment deployment, double threshold) {
        LinkRule rule = deployment.linkRule();
        List<Device> devices = deployment.devices(
                deployment.sites().orElse(List.of()).stream().map(Site::device).toList());
        double pairs = 0.5 * devices.size() * devices.size();
        if (pairs <= threshold || rule.table().isPresent()) {
            return false;
        }
        Random random = new Random(1);
        return IntStream.range(0, (int) (HITS_AT_THE_THRESHOLD * pairs / threshold))
                        .filter(draw -> rule.links(
                                devices.get(random.nextInt(devices.size())),
                                devices.get(random.nextInt(devices.size()))))
                        .count()
                > HITS_AT_THE_THRESHOLD;
    }
}
