package dev.steinet.internal.free.bound.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.sndp.Demand;
import dev.steinet.testing.Planted;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmallFlowTest {
    private static final int NODES = 10;

    @Test
    void agreesWithTheSmallestSeparatorByBruteForce() {
        SmallFlow flow = new SmallFlow();
        for (long seed = 0; seed < 2000; seed++) {
            Random random = Planted.generator(seed);
            long[] graph = new long[NODES];
            for (int edge = 8 + random.nextInt(25); edge > 0; edge--) {
                int u = random.nextInt(NODES);
                int v = (u + 1 + random.nextInt(NODES - 1)) % NODES;
                graph[u] |= 1L << v;
                graph[v] |= 1L << u;
            }
            int smallest = NODES;
            for (long removed = 0; removed < 1 << NODES; removed += 4) {
                smallest = separates(graph, removed) ? Math.min(smallest, Long.bitCount(removed)) : smallest;
            }
            int paths = NODES - flow.missingPaths(graph, new Demand(0, 1, NODES), 0);
            long separator = ~(flow.nearSide() | flow.farSide());

            assertThat(paths).as("seed %d", seed).isEqualTo(smallest + Long.bitCount(graph[0] & 2));
            assertThat(Long.bitCount(separator)).as("seed %d", seed).isEqualTo(smallest);
            assertThat(separates(graph, separator)).as("seed %d", seed).isTrue();
        }
    }

    /** Tells whether nodes 0 and 1 have no path but their own link once these nodes are gone. */
    private static boolean separates(long[] graph, long removed) {
        long reached = graph[0] & ~2 & ~removed;
        for (int round = 0; round < NODES; round++) {
            for (int node = 2; node < NODES; node++) {
                reached |= (reached >> node & 1) != 0 ? graph[node] & ~removed : 0;
            }
        }
        return (reached & 2) == 0;
    }
}
