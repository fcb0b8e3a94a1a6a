package dev.steinet.internal.edges.design;

import dev.steinet.sndp.Multigraph;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The neighbours at cost 0 among a shrinking set of nodes, at first all. Not thread-safe. */
public interface FreeNeighbours {
    /** A graph that skips removed nodes in bulk, so that a crowd of free edges is never listed. */
    interface Indexed {
        FreeNeighbours freeNeighbours();
    }

    /** A visitor may call this. */
    void remove(int node);

    /** Visits the remaining neighbours of a removed node. */
    void forEach(int node, IntConsumer visitor);

    static FreeNeighbours of(Multigraph graph) {
        if (graph instanceof Indexed indexed) {
            return indexed.freeNeighbours();
        }
        BitSet removed = new BitSet();
        return new FreeNeighbours() {
            @Override
            public void remove(int node) {
                removed.set(node);
            }

            @Override
            public void forEach(int node, IntConsumer visitor) {
                graph.forEachNeighbour(node, 0, neighbour -> {
                    if (!removed.get(neighbour)) {
                        visitor.accept(neighbour);
                    }
                });
            }
        };
    }
}
