package dev.steinet.internal.edges.guaranteed;

import dev.steinet.internal.flow.Biset;
import dev.steinet.internal.flow.Cut;
import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.Separator;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.support.Run;
import dev.steinet.sndp.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds few pairs of nodes whose edges, if the graph had them, would make a rooted design k-connected. */
public final class MissingPairs {
    private final Purchase purchase;
    private final int k;
    private final Run run;
    private final List<Fan> fans;
    // Cuts that the design violates. A lone pair must cross them all, which spares most trials.
    private final List<Biset> violated = new ArrayList<>();

    public MissingPairs(Purchase purchase, int k, Run run) {
        this.purchase = purchase;
        this.k = k;
        this.run = run;
        fans = purchase.instance().fans();
    }

    /** Returns no pair or one if that suffices, else a minimal set among the root's neighbours; nothing if stopped. */
    public Optional<List<Demand>> find(List<Integer> rootNeighbours) {
        if (suffice(List.of())) {
            return Optional.of(List.of());
        }
        if (run.shouldStop()) {
            return Optional.empty();
        }
        List<Demand> nearRoot = rootNeighbours.stream()
                .flatMap(u -> rootNeighbours.stream().filter(v -> u < v).map(v -> new Demand(u, v, k)))
                .filter(this::isUnjoined)
                .toList();
        List<Demand> pairs = Stream.concat(nearRoot.stream(), pairsAcross(violated.get(0)))
                .takeWhile(pair -> !run.shouldStop())
                .filter(pair ->
                        violated.stream().allMatch(cut -> cut.separates(pair.u(), pair.v())) && isUnjoined(pair))
                .map(List::of)
                .filter(this::suffice)
                .findFirst()
                .orElseGet(() -> minimal(nearRoot));
        return run.shouldStop() ? Optional.empty() : Optional.of(pairs);
    }

    private List<Demand> minimal(List<Demand> sufficient) {
        List<Demand> kept = new ArrayList<>(sufficient);
        for (int at = kept.size() - 1; at >= 0 && !run.shouldStop(); at--) {
            Demand pair = kept.remove(at);
            if (!suffice(kept)) {
                kept.add(at, pair);
            }
        }
        return kept;
    }

    private boolean suffice(List<Demand> pairs) {
        SplitNetwork network = purchase.newNetwork();
        pairs.forEach(pair -> network.addEdge(pair.u(), pair.v(), 1));
        Optional<List<Cut>> cuts = new Separator(network, fans, run).violatedCuts();
        cuts.ifPresent(found -> found.forEach(cut -> violated.add(cut.biset())));
        return cuts.isPresent() && cuts.get().isEmpty();
    }

    private Stream<Demand> pairsAcross(Biset cut) {
        return Arrays.stream(cut.inside())
                .boxed()
                .flatMap(u -> IntStream.range(0, purchase.nodeCount())
                        .filter(cut::isOutside)
                        .mapToObj(v -> new Demand(u, v, k)));
    }

    private boolean isUnjoined(Demand pair) {
        List<Integer> neighbours = new ArrayList<>();
        purchase.forEachNeighbour(pair.u(), neighbours::add);
        return !neighbours.contains(pair.v());
    }
}
