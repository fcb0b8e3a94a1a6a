package dev.steinet.internal.free.paper.accounting;

import dev.steinet.internal.geometry.Spaces;
import dev.steinet.model.Problem;
import dev.steinet.space.LpSpace;
import dev.steinet.space.Space;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The constants of Theorem 1.1: the SNDP optimum on K_V is at most ρ(k) times the fewest relays. Both are whole numbers,
 * rounded up where a double cannot hold them. docs/algorithms.md proves each value of Δ.
 */
public final class Rho {
    private static final int EUCLIDEAN_PLANE = 5;
    private static final int EUCLIDEAN_SPACE = 12;
    private static final int MANHATTAN_PLANE = 4;

    private Rho() {}

    /** Returns an upper bound on Δ, the most devices within range of one point of which no two are linked. */
    public static double delta(Problem problem) {
        return roundedUp(exactDelta(problem.space()));
    }

    /** Returns ρ(k) = ⌈k/2⌉ · (Δk + 2⌈k/2⌉ + 2). */
    public static double of(Problem problem) {
        long k = problem.requirements().max();
        long half = (k + 1) / 2;
        return roundedUp(exactDelta(problem.space())
                .multiply(BigInteger.valueOf(k))
                .add(BigInteger.valueOf(2 * half + 2))
                .multiply(BigInteger.valueOf(half)));
    }

    /** Returns the bound on the relays that a bound on the SNDP optimum gives. */
    public static int relaysAtLeast(double sndpBound, Problem problem) {
        return (int) Math.ceil(sndpBound / of(problem));
    }

    private static BigInteger exactDelta(Space space) {
        LpSpace flat = Spaces.flatOrEarth(space).orElse(null);
        if (flat == null) {
            // Positive curvature only brings the ends of a hinge closer (Toponogov), at every range.
            return BigInteger.valueOf(EUCLIDEAN_PLANE);
        }
        int dimension = flat.dimension();
        if (flat.p() == Double.POSITIVE_INFINITY) {
            return BigInteger.TWO.pow(dimension);
        }
        if (flat.p() == 2 && (dimension == 2 || dimension == 3)) {
            return BigInteger.valueOf(dimension == 2 ? EUCLIDEAN_PLANE : EUCLIDEAN_SPACE);
        }
        if (flat.p() == 1 && dimension == 2) {
            return BigInteger.valueOf(MANHATTAN_PLANE);
        }
        return BigInteger.valueOf(3).pow(dimension).subtract(BigInteger.ONE);
    }

    private static double roundedUp(BigInteger exact) {
        double nearest = exact.doubleValue();
        return new BigDecimal(nearest).compareTo(new BigDecimal(exact)) < 0 ? Math.nextUp(nearest) : nearest;
    }
}
