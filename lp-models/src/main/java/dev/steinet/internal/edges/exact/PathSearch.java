package dev.steinet.internal.edges.exact;

import dev.steinet.internal.edges.design.EdgeTable;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.nodes.model.NodeInstance;
import dev.steinet.internal.nodes.search.NodePlan;
import dev.steinet.internal.nodes.search.NodeSearch;
import dev.steinet.internal.support.IntList;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Improves a design by tearing out paths and rerouting them, which suits requirements that leave most nodes free. It is
 * the search for sites, with each edge as a site that has two links.
 */
final class PathSearch {
    private final EdgeTable offers;
    private final int firstOffer;
    private final NodeSearch search;

    /** Searches among these edges and the design's own. */
    PathSearch(Instance instance, List<Edge> candidates, List<Edge> design, Run run) {
        offers = new EdgeTable(instance.nodeCount());
        Stream.concat(candidates.stream(), design.stream())
                .filter(edge -> edge.cost() > 0)
                .forEach(offers::add);
        // The graph must be simple, so a free edge beside another leads through a node of its own.
        List<Edge> split = new ArrayList<>(
                instance.freeEdges().stream().filter(edge -> edge.copy() > 0).toList());
        firstOffer = instance.nodeCount() + split.size();
        split.addAll(offers.all());
        IntList[] links = Stream.generate(IntList::new)
                .limit((long) instance.nodeCount() + split.size())
                .toArray(IntList[]::new);
        instance.freeEdges().stream().filter(edge -> edge.copy() == 0).forEach(edge -> link(links, edge.u(), edge.v()));
        for (int at = 0; at < split.size(); at++) {
            link(links, split.get(at).u(), instance.nodeCount() + at);
            link(links, split.get(at).v(), instance.nodeCount() + at);
        }
        NodeInstance sites = new NodeInstance(
                Needs.of(instance.requirements()),
                Arrays.stream(links).map(IntList::toArray).toArray(int[][]::new),
                offers.all().stream().mapToDouble(Edge::cost).toArray(),
                1);
        search = new NodeSearch(
                sites,
                NodePlan.completing(sites, nodesOf(design), sites::cost, run).orElseThrow(),
                run);
    }

    /** Makes one move, and returns the edges that cost something if they are the best so far. */
    Optional<List<Edge>> move() {
        return search.move()
                ? Optional.of(Arrays.stream(search.best())
                        .mapToObj(node -> offers.get(node - firstOffer))
                        .toList())
                : Optional.empty();
    }

    private int[] nodesOf(List<Edge> design) {
        return design.stream()
                .filter(edge -> edge.cost() > 0)
                .mapToInt(edge -> firstOffer + offers.numberOf(edge))
                .sorted()
                .toArray();
    }

    private static void link(IntList[] links, int u, int v) {
        links[u].add(v);
        links[v].add(u);
    }
}
