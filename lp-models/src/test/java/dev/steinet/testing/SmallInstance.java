package dev.steinet.testing;

import dev.steinet.internal.edges.design.Instance;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.ExplicitMultigraph;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A multigraph so small that Menger's theorem can be applied by listing every biset, with no flow. Sets of edges are bit
 * masks.
 *
 * @param needs for each set of edges that is exactly what crosses some biset, how many of them a design must have
 */
public record SmallInstance(Instance instance, List<Edge> edges, Map<Integer, Integer> needs) {
    public static SmallInstance random(int seed) {
        return random(seed, 1 + seed % 3);
    }

    public static SmallInstance random(int seed, int k) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = 3 + random.nextInt(4);
        int edgeCount = k == 1 ? 8 : 13;
        ExplicitMultigraph.Builder builder = ExplicitMultigraph.builder(nodes);
        for (int index = 0; index < edgeCount; index++) {
            int u = index % nodes;
            int step = random.nextInt(5) == 0 ? random.nextInt(nodes) : index / nodes;
            builder.add(u, (u + 1 + step % (nodes - 1)) % nodes, random.nextInt(6));
        }
        ExplicitMultigraph graph = builder.build();
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < nodes; u++) {
            for (int v = u + 1; v < nodes; v++) {
                for (int copy = 0; copy < graph.multiplicity(u, v); copy++) {
                    edges.add(graph.edge(u, v, copy));
                }
            }
        }
        Requirements requirements = requirements(nodes, k, random);
        return new SmallInstance(new Instance(graph, requirements), edges, needs(edges, requirements));
    }

    public boolean isFeasible(int set) {
        for (Map.Entry<Integer, Integer> need : needs.entrySet()) {
            if (Integer.bitCount(set & need.getKey()) < need.getValue()) {
                return false;
            }
        }
        return true;
    }

    public List<Integer> feasibleSets() {
        return IntStream.range(0, 1 << edges.size())
                .filter(this::isFeasible)
                .boxed()
                .toList();
    }

    public List<Edge> edgesIn(int set) {
        return IntStream.range(0, edges.size())
                .filter(edge -> (set >> edge & 1) == 1)
                .mapToObj(edges::get)
                .toList();
    }

    public int setOf(List<Edge> design) {
        return design.stream().mapToInt(edge -> 1 << edges.indexOf(edge)).reduce(0, (a, b) -> a | b);
    }

    /** Returns the least cost of a design, or infinity. */
    public double optimum() {
        return feasibleSets().stream()
                .mapToDouble(
                        set -> edgesIn(set).stream().mapToDouble(Edge::cost).sum())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Requirements requirements(int nodes, int k, SplittableRandom random) {
        int[] members = IntStream.range(0, nodes)
                .filter(node -> node < 2 || random.nextBoolean())
                .toArray();
        int root = random.nextInt(nodes);
        List<Demand> demands = new ArrayList<>();
        int kind = random.nextInt(6);
        for (int u = 0; u < nodes; u++) {
            for (int v = 0; v < u; v++) {
                if (kind == 4 ? u == root || v == root : random.nextInt(3) == 0) {
                    demands.add(new Demand(u, v, random.nextInt(k + 1)));
                }
            }
        }
        return switch (kind) {
            case 0 -> Requirements.uniform(nodes, k);
            case 1 -> Requirements.subset(nodes, members, k);
            case 2 -> Requirements.rooted(nodes, root, k);
            case 3 -> Requirements.rootedSubset(nodes, root, members, k);
            default -> Requirements.of(nodes, demands);
        };
    }

    private static Map<Integer, Integer> needs(List<Edge> edges, Requirements requirements) {
        Map<Integer, Integer> needs = new HashMap<>();
        int all = (1 << requirements.nodeCount()) - 1;
        for (int inside = 1; inside < all; inside++) {
            int rest = all & ~inside;
            for (int outside = rest; outside > 0; outside = (outside - 1) & rest) {
                int needed = mostAcross(inside, outside, requirements) - Integer.bitCount(rest & ~outside);
                if (needed > 0) {
                    needs.merge(crossing(edges, inside, outside), needed, Math::max);
                }
            }
        }
        return needs;
    }

    private static int mostAcross(int inside, int outside, Requirements requirements) {
        int most = 0;
        for (int u = 0; u < requirements.nodeCount(); u++) {
            for (int v = 0; v < requirements.nodeCount(); v++) {
                most = Math.max(most, (inside >> u & outside >> v & 1) * requirements.between(u, v));
            }
        }
        return most;
    }

    private static int crossing(List<Edge> edges, int inside, int outside) {
        int crossing = 0;
        for (int index = 0; index < edges.size(); index++) {
            int ends = 1 << edges.get(index).u() | 1 << edges.get(index).v();
            crossing |= (ends & inside) != 0 && (ends & outside) != 0 ? 1 << index : 0;
        }
        return crossing;
    }
}
