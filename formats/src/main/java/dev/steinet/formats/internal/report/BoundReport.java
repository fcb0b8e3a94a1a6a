package dev.steinet.formats.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.steinet.formats.internal.json.Json;
import dev.steinet.formats.internal.json.SavedResult;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Deployment;
import dev.steinet.verify.BoundChecker;
import dev.steinet.verify.BoundVerdict;
import dev.steinet.verify.BoundVerdict.Status;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What {@code verify} found on rechecking the lower bound that a file of relays claims.
 *
 * @param claimed empty if the file claims no bound for this problem
 */
record BoundReport(Optional<Double> claimed, BoundVerdict verdict) {
    // 0.2.0 added prices in binary, so its bounds may lie this share above the decimal sum.
    private static final double ROUNDING_OF_SUMS = 1e-14;

    /** Takes the cost of the file's relays if they are feasible, since no true bound exceeds it. */
    static BoundReport of(SavedResult saved, Deployment deployment, OptionalDouble feasibleCost) {
        Optional<String> contradiction = saved.contradiction();
        if (contradiction.isPresent()) {
            return refused(saved, contradiction.get());
        }
        if (!saved.recordsDeployment()) {
            return unclaimed("the file's bound is for other sensors, range or requirements");
        }
        if (saved.bound().isEmpty()) {
            return feasibleCost.isPresent()
                    ? refused(saved, "it says that no plan exists, but its own relays work")
                    : unclaimed("the file says that no plan exists, and has no certificate of that");
        }
        double claimed = saved.bound().get().cost();
        BoundVerdict verdict = BoundChecker.check(deployment, saved.bound().get());
        if (verdict.status() != Status.REFUSED && claimed > feasibleCost.orElse(claimed) * (1 + ROUNDING_OF_SUMS)) {
            verdict = new BoundVerdict(
                    Status.REFUSED,
                    verdict.proved(),
                    "the lower bound of " + Text.exact(claimed) + " is refused: the file's own relays cost less");
        }
        return new BoundReport(Optional.of(claimed), verdict);
    }

    private static BoundReport refused(SavedResult saved, String reason) {
        return new BoundReport(
                Optional.of(saved.claimedCost()),
                new BoundVerdict(Status.REFUSED, 0, "the result is refused: " + reason));
    }

    boolean isRefused() {
        return verdict.status() == Status.REFUSED;
    }

    String text() {
        return Summary.line("Lower bound", verdict.explanation());
    }

    void writeField(JsonGenerator json) throws IOException {
        Json.objectOrNull(json, "bound", claimed, cost -> {
            Json.number(json, "claimed", cost);
            json.writeStringField("status", Text.kebab(verdict.status()));
            json.writeNumberField("proved", verdict.proved());
            json.writeStringField("explanation", verdict.explanation());
        });
    }

    static BoundReport unclaimed(String reason) {
        return new BoundReport(Optional.empty(), new BoundVerdict(Status.UNCHECKABLE, 0, "not checked: " + reason));
    }
}
