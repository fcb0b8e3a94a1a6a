package dev.steinet.internal.free.paper;

import dev.steinet.internal.edges.design.Incumbent;
import dev.steinet.internal.edges.design.Instance;
import dev.steinet.internal.edges.guaranteed.Auletta;
import dev.steinet.internal.edges.guaranteed.CheriyanVempalaVetta;
import dev.steinet.internal.edges.guaranteed.ChuzhoyKhanna;
import dev.steinet.internal.edges.guaranteed.FrankTardos;
import dev.steinet.internal.edges.guaranteed.Halos;
import dev.steinet.internal.edges.guaranteed.Nutov;
import dev.steinet.internal.edges.guaranteed.Purchase;
import dev.steinet.internal.support.Run;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Method;
import dev.steinet.run.EngineException;
import dev.steinet.sndp.Edge;
import dev.steinet.sndp.Requirements;
import dev.steinet.sndp.Requirements.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks and runs an algorithm with an a-priori ratio. */
public final class Guaranteed {

    private Guaranteed() {}

    /** A feasible design that costs at most {@code ratio} times the optimum. It may hold redundant edges. */
    public record Approximation(List<Edge> edges, double ratio) {}

    /**
     * Returns the method to run: the one asked for, or the best for these requirements in place of {@code GUARANTEED}.
     *
     * @throws InvalidProblemException if the method does not fit the requirements
     */
    public static Method choose(Method asked, Requirements requirements) {
        if (!fits(asked, requirements)) {
            String fitting = Arrays.stream(Method.values())
                    .filter(method -> fits(method, requirements))
                    .map(method -> words(method, '-'))
                    .collect(Collectors.joining(", "));
            throw new InvalidProblemException("the method " + words(asked, '-') + " does not fit "
                    + words(requirements.kind(), ' ') + " requirements; these do: " + fitting);
        }
        return asked == Method.GUARANTEED ? best(requirements) : asked;
    }

    /**
     * Runs one of the named algorithms on an instance that has no closed form.
     *
     * @param known gives each LP its first columns, and a bound that may end a search among roots early
     * @return nothing if the run stopped first
     * @throws EngineException if a structural claim of the algorithm fails
     */
    public static Optional<Approximation> approximate(Instance instance, Method method, Incumbent known, Run run) {
        Purchase purchase = new Purchase(instance, known.edges());
        Requirements requirements = instance.requirements();
        int k = requirements.max();
        boolean finished =
                switch (method) {
                    case FRANK_TARDOS ->
                        purchase.charge(
                                2,
                                () -> FrankTardos.connect(
                                        purchase, requirements.root().orElseThrow(), k, run));
                    case AULETTA -> new Auletta(purchase, k, run).connect(known.bound());
                    case CHERIYAN_VEMPALA_VETTA -> new CheriyanVempalaVetta(purchase, k, run).connect();
                    case HALOS -> Halos.connect(purchase, k, run);
                    case NUTOV -> Nutov.connect(purchase, requirements, run);
                    case CHUZHOY_KHANNA -> ChuzhoyKhanna.connect(purchase, requirements, run);
                    default -> throw new IllegalArgumentException(method + " is not run here");
                };
        if (!finished) {
            return Optional.empty();
        }
        if (!instance.isMetBy(purchase.edges())) {
            throw new EngineException(words(method, '-') + " ended with a design that misses a requirement");
        }
        return Optional.of(new Approximation(purchase.edges(), purchase.ratio()));
    }

    /**
     * Returns a method that promises a better ratio for uniform requirements than a run of the quickest has proved. That
     * run nearly always proves far less than its own promise of k + 1.
     */
    public static Optional<Method> betterInAdvance(Requirements requirements, double proved) {
        if (requirements.kind() != Kind.UNIFORM) {
            return Optional.empty();
        }
        int k = requirements.max();
        double byHalos = Halos.ratioInAdvance(requirements.nodeCount(), k);
        double byRoots = requirements.nodeCount() >= 6 * k * k ? 6 * Halos.harmonic(k) : Double.POSITIVE_INFINITY;
        return Math.min(byHalos, byRoots) < proved
                ? Optional.of(byHalos < byRoots ? Method.HALOS : Method.CHERIYAN_VEMPALA_VETTA)
                : Optional.empty();
    }

    private static Method best(Requirements requirements) {
        if (fits(Method.FRANK_TARDOS, requirements)) {
            return Method.FRANK_TARDOS;
        }
        if (requirements.max() <= 2) {
            return Method.ROUNDING;
        }
        if (fits(Method.AULETTA, requirements)) {
            return Method.AULETTA;
        }
        return fits(Method.NUTOV, requirements) ? Method.NUTOV : Method.CHUZHOY_KHANNA;
    }

    public static boolean fits(Method method, Requirements requirements) {
        return switch (method) {
            case AUTO, EXACT, ROUNDING, GREEDY, GUARANTEED, CHUZHOY_KHANNA -> true;
            case FRANK_TARDOS ->
                requirements.root().stream()
                        .anyMatch(root ->
                                Requirements.rooted(requirements.nodeCount(), root, requirements.max())
                                        .decisiveDemands()
                                        .stream()
                                        .allMatch(demand ->
                                                requirements.between(demand.u(), demand.v()) == demand.paths()));
            case AULETTA, CHERIYAN_VEMPALA_VETTA, HALOS -> requirements.kind() == Kind.UNIFORM;
            case NUTOV -> requirements.kind() != Kind.GENERAL;
        };
    }

    private static String words(Enum<?> value, char gap) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', gap);
    }
}
