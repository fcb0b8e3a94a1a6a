package dev.steinet.formats.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.json.Claim;
import dev.steinet.formats.internal.json.Json;
import dev.steinet.formats.internal.json.SavedResult;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Deployment;
import dev.steinet.sndp.Edge;
import dev.steinet.verify.BoundVerdict;
import dev.steinet.verify.DesignChecker;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What {@code verify} found of the claims in a file of relays: each is confirmed, refused, or named as not checked. */
public final class ClaimReport {
    /** For relays that come with no claims. */
    public static final ClaimReport NONE =
            new ClaimReport(BoundReport.unclaimed("only a JSON result carries one"), Optional.empty(), List.of());

    private record Design(double cost, Optional<String> flaw) {
        String explanation() {
            return flaw.map(reason -> "the design is refused: " + reason)
                    .orElseGet(() -> "the design meets the requirements, and costs " + Text.exact(cost));
        }
    }

    private final BoundReport bound;
    private final Optional<Design> design;
    private final List<Claim> unchecked;

    private ClaimReport(BoundReport bound, Optional<Design> design, List<Claim> unchecked) {
        this.bound = bound;
        this.design = design;
        this.unchecked = unchecked;
    }

    /** Takes the cost of the file's relays if they are feasible. */
    public static ClaimReport of(Source relays, Deployment deployment, OptionalDouble feasibleCost) {
        return SavedResult.of(relays, deployment)
                .map(saved -> of(saved, deployment, feasibleCost))
                .orElse(NONE);
    }

    private static ClaimReport of(SavedResult saved, Deployment deployment, OptionalDouble feasibleCost) {
        BoundReport bound = BoundReport.of(saved, deployment, feasibleCost);
        Optional<Design> design = deployment
                .asProblem()
                .flatMap(problem -> saved.design()
                        .map(edges -> new Design(
                                edges.stream().mapToDouble(Edge::cost).sum(), DesignChecker.flaw(problem, edges))));
        boolean boundJudged = bound.verdict().status() != BoundVerdict.Status.UNCHECKABLE;
        List<Claim> unchecked = saved.claims().stream()
                .filter(claim -> switch (claim) {
                    case BOUND, OPTIMAL, INFEASIBLE -> !boundJudged;
                    case SNDP_DESIGN -> design.isEmpty();
                    default -> true;
                })
                .toList();
        return new ClaimReport(bound, design, unchecked);
    }

    public boolean refusesAny() {
        return bound.isRefused() || design.flatMap(Design::flaw).isPresent();
    }

    public String text() {
        String left = unchecked.stream().map(Claim::words).collect(Collectors.joining(", "));
        return bound.text()
                + design.map(checked -> Summary.line("SNDP design", checked.explanation()))
                        .orElse("")
                + (left.isEmpty() ? "" : Summary.line("Not checked", left));
    }

    public void writeFields(JsonGenerator json) throws IOException {
        bound.writeField(json);
        Json.objectOrNull(json, "design", design, checked -> {
            json.writeStringField("status", checked.flaw().isPresent() ? "refused" : "confirmed");
            json.writeStringField("explanation", checked.explanation());
        });
        Json.strings(json, "unchecked", unchecked.stream().map(Text::kebab).toList());
    }
}
