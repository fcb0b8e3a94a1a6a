package dev.steinet.internal.relaxed;

import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Problem;
import java.util.List;

/** Existing relays are sensors that need nothing, as long as sensors forward. */
public final class Forwarding {

    private Forwarding() {}

    /** Tells whether existing relays are all that sets a deployment apart from the free case. */
    public static boolean isExact(Deployment deployment) {
        return !deployment.existing().isEmpty()
                && deployment.sites().isEmpty()
                && deployment.isOnOpenGround()
                && deployment.gateways().isEmpty()
                && deployment.sensorsForward();
    }

    /** Returns the free problem in which every device forwards; without gateways, it needs no more relays. */
    public static Problem problemOf(Deployment deployment) {
        List<Device> devices = deployment.devices(List.of());
        return new Problem(
                devices,
                deployment.space(),
                deployment.linkRule().range().orElseThrow(),
                deployment.requirements().withNodeCount(devices.size()));
    }
}
