package dev.steinet.internal.free.paper.accounting;

import dev.steinet.internal.flow.Fan;
import dev.steinet.internal.flow.MaxFlow;
import dev.steinet.internal.flow.SplitNetwork;
import dev.steinet.internal.geometry.PointIndex;
import dev.steinet.model.Problem;

/** Counts ℓ_uv of Lemma 2.4: the disjoint paths between two sensors whose inner devices all lie in one component. */
final class PathsThrough {
    private final int relayCount;
    private final int sensorCount;
    private final MaxFlow flow;

    /** Each sensor is two nodes, one that paths only leave and one that they only enter, so none passes a third. */
    PathsThrough(Problem problem, double[][] allRelays, RelayComponent component) {
        double[][] relays =
                component.relays().stream().map(relay -> allRelays[relay]).toArray(double[][]::new);
        relayCount = relays.length;
        sensorCount = component.sensors().size();
        PointIndex index = new PointIndex(problem.space(), relays);
        SplitNetwork network = new SplitNetwork(relayCount + 2 * sensorCount, true);
        for (int relay = 0; relay < relayCount; relay++) {
            int from = relay;
            index.forEachWithin(relays[from], problem.reach(), other -> {
                if (other != from) {
                    network.addEdge(from, other, 1);
                }
            });
        }
        for (int place = 0; place < sensorCount; place++) {
            double[] sensor = problem.sensors()
                    .get(component.sensors().get(place))
                    .position()
                    .toArray();
            int own = place;
            index.forEachWithin(sensor, problem.reach(), relay -> {
                network.addEdge(start(own), relay, 1);
                network.addEdge(relay, end(own), 1);
            });
        }
        flow = new MaxFlow(network);
    }

    /** Returns up to {@code most} paths between the sensors at two places of the component's list. */
    int count(int from, int to, int most) {
        return (int) Math.round(flow.value(Fan.between(start(from), end(to), most)));
    }

    private int start(int place) {
        return relayCount + place;
    }

    private int end(int place) {
        return relayCount + sensorCount + place;
    }
}
