package dev.steinet.benchmarks.internal.report;

import static dev.steinet.benchmarks.internal.Sample.ratio;

import dev.steinet.benchmarks.internal.Sample;
import dev.steinet.benchmarks.internal.report.Chart.Axis;
import dev.steinet.benchmarks.internal.report.Chart.Mark;
import dev.steinet.benchmarks.internal.report.Chart.Point;
import dev.steinet.benchmarks.internal.report.Chart.Scale;
import dev.steinet.benchmarks.internal.report.Chart.Series;
import dev.steinet.formats.internal.text.Text;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The charts with a point for each problem. */
final class GapCharts {
    private final List<Findings> problems;
    private final List<Findings> ordinary;
    private final List<Integer> ks;

    GapCharts(List<Findings> problems) {
        this.problems = problems.stream()
                .filter(problem -> problem.trial().scenario().staysFree())
                .toList();
        ordinary = problems.stream().filter(Findings::isOrdinary).toList();
        ks = this.problems.stream().map(Findings::k).distinct().sorted().toList();
    }

    Chart integralityGap() {
        List<Series> series = Analysis.groups(ordinary.stream(), Findings::kind).stream()
                .map(group -> overK(group.get(0).kind(), group, Findings::integralityGap, Findings::integralityGap))
                .toList();
        return new Chart(
                "Integrality gap",
                "By kind of requirement, on the %s whose LP and SNDP optimum are known."
                        .formatted(problemsWith(ordinary, Findings::integralityGap)),
                kAxis(),
                Axis.of("SNDP optimum / LP", Scale.LINEAR),
                series);
    }

    Chart relaysAgainstLp() {
        Sample lp = Sample.of(ordinary, problem -> ratio(problem.lp(), 1));
        return new Chart(
                "Relays against the LP",
                "The paper's count on %s, and ours on %s. The LP bounds designs, not placements: relays that serve several edges can go below it."
                        .formatted(
                                problemsWith(ordinary, problem -> ratio(problem.paperRelays(), problem.lp())),
                                problemsWith(ordinary, problem -> ratio(problem.ourRelays(), problem.lp()))),
                Axis.of("LP", Scale.LOG),
                Axis.of("relays / LP", Scale.LINEAR),
                List.of(
                        overLp("our count", Mark.DOTS, Findings::ourRelays),
                        overLp("paper's count", Mark.DIAMONDS, Findings::paperRelays),
                        new Series("LP", Mark.REFERENCE, List.of(Point.at(lp.min(), 1), Point.at(lp.max(), 1)))));
    }

    Chart lossAgainstRho() {
        List<Findings> tight = problems.stream().filter(Findings::isTight).toList();
        return new Chart(
                "What the reduction loses, against ρ(k)",
                "On the %s whose runs both improved and bounded the relays. A bar encloses a ratio that is not known exactly. Where spaces differ, ρ(k) is their smallest."
                        .formatted(problemsWith(problems, Findings::lossAtMost)),
                kAxis(),
                Axis.of("SNDP optimum / fewest relays", Scale.LOG),
                List.of(
                        overK("problems", ordinary, Findings::lossAtLeast, Findings::lossAtMost),
                        overK("tight example", tight, Findings::lossAtLeast, Findings::lossAtMost),
                        reference("k(k − 1)/2", k -> ratio(k * (k - 1), 2)),
                        reference("ρ(k)", this::smallestRho)));
    }

    private static String problemsWith(List<Findings> shown, ToDoubleFunction<Findings> figure) {
        return Text.count(Sample.of(shown, figure).size(), "problem");
    }

    private Series reference(String name, IntToDoubleFunction ofK) {
        return new Series(
                name,
                Mark.REFERENCE,
                ks.stream()
                        .map(k -> Point.at(ks.indexOf(k), ofK.applyAsDouble(k)))
                        .toList());
    }

    private double smallestRho(int k) {
        return Sample.of(problems, problem -> problem.k() == k ? problem.rho() : Double.NaN)
                .min();
    }

    private Axis kAxis() {
        return Axis.named("k", ks.stream().map(String::valueOf).toList());
    }

    private Series overK(
            String name, List<Findings> shown, ToDoubleFunction<Findings> low, ToDoubleFunction<Findings> high) {
        return new Series(
                name,
                Mark.DOTS,
                shown.stream()
                        .map(problem -> Point.between(
                                ks.indexOf(problem.k()),
                                low.applyAsDouble(problem),
                                high.applyAsDouble(problem),
                                problem.trial().describeProblem()))
                        .toList());
    }

    private Series overLp(String name, Mark mark, ToDoubleFunction<Findings> relays) {
        return new Series(
                name,
                mark,
                ordinary.stream()
                        .map(problem -> Point.of(
                                problem.lp(),
                                ratio(relays.applyAsDouble(problem), problem.lp()),
                                false,
                                problem.trial().describeProblem()))
                        .toList());
    }
}
