package dev.steinet.internal.free.paper.reduction;

import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Link;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * S(J) of Claim 3.2: a pair joined by m edges gets m · hops − 1 evenly spaced relays, and every m-th of them forms one
 * of m disjoint paths.
 *
 * @param links the links of those paths; the points are numbered first, then the relays
 */
public record PaperPlacement(List<double[]> relays, List<Link> links) {
    private static final int MOST_EXTRA_HOPS = 8;

    private record Pair(int u, int v) {}

    /** Places relays along a design on the problem's sensors. */
    public static PaperPlacement of(Problem problem, List<Edge> design) {
        return of(problem, problem.sensorCoordinates(), design);
    }

    /**
     * Places relays along a design on the {@link RelayGraph} of any points. They number at most the design's cost,
     * unless coordinates are so large against the range that rounding breaks a full-length link and costs a hop.
     */
    public static PaperPlacement of(Problem problem, double[][] points, List<Edge> design) {
        Map<Pair, Integer> pathsOfPair = new LinkedHashMap<>();
        design.forEach(edge -> pathsOfPair.merge(new Pair(edge.u(), edge.v()), 1, Integer::sum));
        PaperPlacement placement = new PaperPlacement(new ArrayList<>(), new ArrayList<>());
        pathsOfPair.forEach((pair, paths) -> {
            int fewest = (int) problem.hops(problem.space().distance(points[pair.u()], points[pair.v()]));
            int hops = fewest;
            while (!placement.tryChain(problem, points, pair, paths, hops)) {
                if (hops - fewest >= MOST_EXTRA_HOPS) {
                    throw new InvalidProblemException(
                            "the range " + problem.range()
                                    + " is too small for the precision of coordinates this large; move the origin to the sensors");
                }
                hops++;
            }
        });
        return placement;
    }

    private boolean tryChain(Problem problem, double[][] points, Pair pair, int paths, int hops) {
        int last = paths * hops;
        double[][] chain = new double[last + 1][];
        chain[0] = points[pair.u()];
        chain[last] = points[pair.v()];
        for (int step = 1; step < last; step++) {
            chain[step] = problem.space().between(chain[0], chain[last], (double) step / last);
        }
        int beforeFirst = points.length + relays.size() - 1;
        List<Link> chainLinks = new ArrayList<>();
        for (int end = 1; end < last + paths; end++) {
            int from = Math.max(0, end - paths);
            int to = Math.min(last, end);
            double length = problem.space().distance(chain[from], chain[to]);
            if (length > problem.reach()) {
                return false;
            }
            chainLinks.add(new Link(
                    from == 0 ? pair.u() : beforeFirst + from, to == last ? pair.v() : beforeFirst + to, length));
        }
        relays.addAll(List.of(chain).subList(1, last));
        links.addAll(chainLinks);
        return true;
    }
}
