package dev.steinet.internal.sites;

import dev.steinet.internal.nodes.search.NodePlan;
import dev.steinet.internal.plan.loop.Placement;
import dev.steinet.internal.plan.loop.Placement.Written;
import dev.steinet.internal.plan.loop.RelayNames;
import dev.steinet.internal.support.Run;
import dev.steinet.model.Deployment;
import dev.steinet.model.Device;
import dev.steinet.model.Link;
import dev.steinet.sndp.Prices;
import java.util.Arrays;
import java.util.List;

/** Relays on some of a graph's sites. */
public final class SitePlacement implements Placement {

    private final SiteGraph graph;
    private final int[] bought;
    private final double cost;

    SitePlacement(SiteGraph graph, int[] bought) {
        this.graph = graph;
        this.bought = bought;
        cost = Prices.sum(
                Arrays.stream(bought).mapToDouble(node -> graph.site(node).cost()));
    }

    public SiteGraph graph() {
        return graph;
    }

    /** Returns the nodes of the graph that are bought, in rising order; do not change the array. */
    public int[] sites() {
        return bought;
    }

    public List<Device> relays() {
        return Arrays.stream(bought).mapToObj(node -> graph.site(node).device()).toList();
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public Written writeOut(Run run) {
        return writeOutUntidied();
    }

    @Override
    public Written writeOutUntidied() {
        Deployment deployment = graph.deployment();
        List<Device> relays = deployment.sites().isPresent()
                ? relays()
                : RelayNames.numbered(relays().stream().map(Device::position).toList(), deployment.devices(List.of()));
        List<Device> devices = deployment.devices(relays);
        List<Link> links = NodePlan.neededLinks(graph.instance(), bought).stream()
                .map(ends -> {
                    int u = deviceNumber(ends[0]);
                    int v = deviceNumber(ends[1]);
                    return new Link(u, v, deployment.linkRule().distance(devices.get(u), devices.get(v)));
                })
                .toList();
        return new Written(relays, links);
    }

    private int deviceNumber(int node) {
        int fixed = graph.instance().fixedCount();
        return node < fixed ? node : fixed + Arrays.binarySearch(bought, node);
    }
}
