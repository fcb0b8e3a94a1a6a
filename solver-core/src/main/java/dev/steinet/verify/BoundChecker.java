package dev.steinet.verify;

import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.model.LowerBound;
import dev.steinet.model.Problem;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.TreeCertificate;
import dev.steinet.verify.BoundVerdict.Status;
import dev.steinet.verify.internal.CheapCheck;
import dev.steinet.verify.internal.Ruler;
import dev.steinet.verify.internal.ShellCheck;
import dev.steinet.verify.internal.TileCheck;
import dev.steinet.verify.internal.TreeCheck;
import java.util.Optional;
import java.util.Set;

/**
 * Rechecks a lower bound from the problem alone, with no LP solver and none of the code that proved it. It takes only
 * shapes and weights from a certificate, and works out anew what they prove. Thread-safe.
 */
public final class BoundChecker {
    // These rest on a search or a solver. The others may come without their certificates, as 0.2.0 saved a Result.
    private static final Set<String> ARGUMENTS = Set.of(
            "rho",
            "search",
            "branching",
            "cells",
            "sites",
            "rings",
            "gateways",
            "trivial",
            "shells",
            "components",
            "tiles");

    private BoundChecker() {}

    /** Costs a few rounds of the search that found the certificate, and has no time limit. */
    public static BoundVerdict check(Problem problem, LowerBound claim) {
        return check(problem, CostBound.of(claim));
    }

    /** As the other {@code check}, for a deployment and with every certificate. */
    public static BoundVerdict check(Deployment deployment, CostBound claim) {
        // Zones and terrain only forbid, so a bound without them holds with them.
        return deployment
                .onOpenGround()
                .asProblem()
                .map(problem -> check(problem, claim))
                .orElseGet(() -> new BoundVerdict(Status.UNCHECKABLE, 0, "the bound has no checkable certificate"));
    }

    private static BoundVerdict check(Problem problem, CostBound claim) {
        int cheap = CheapCheck.of(problem);
        Optional<String> flaw = claim.shells()
                .flatMap(shells -> ShellCheck.flaw(Ruler.flat(problem), shells))
                .or(() -> claim.tree().flatMap(tree -> TreeCheck.flaw(Ruler.flat(problem), tree)))
                .or(() -> claim.tiles().isEmpty()
                        ? Optional.empty()
                        : TileCheck.flaw(Ruler.flat(problem), claim.tiles()));
        if (flaw.isPresent()) {
            return new BoundVerdict(Status.REFUSED, cheap, "the certificate is refused: " + flaw.get());
        }
        int certified = Math.max(
                claim.shells().map(ShellCertificate::relays).orElse(-1),
                claim.tree().map(TreeCertificate::relays).orElse(-1));
        if (!claim.tiles().isEmpty()) {
            certified = (int) Math.max(certified, Math.min(Integer.MAX_VALUE, claim.relaysInTiles()));
        }
        int claimed = (int) Math.ceil(claim.cost());
        int proved = Math.max(cheap, certified);
        String bound = "the lower bound of " + claimed;
        if (proved >= claimed) {
            return new BoundVerdict(
                    Status.CONFIRMED,
                    proved,
                    bound + " is confirmed from " + (certified >= claimed ? "its certificate" : "the sensors"));
        }
        if (CheapCheck.ARGUMENTS.contains(claim.by())
                || (claim.by().equals("shells") && claim.shells().isPresent())
                || (claim.by().equals("components") && claim.tree().isPresent())
                || (claim.by().equals("tiles") && !claim.tiles().isEmpty())) {
            return new BoundVerdict(Status.REFUSED, proved, bound + " is refused: the check proves only " + proved);
        }
        return ARGUMENTS.contains(claim.by())
                ? new BoundVerdict(
                        Status.UNCHECKABLE, proved, bound + " has no checkable certificate; the check proves " + proved)
                : new BoundVerdict(
                        Status.REFUSED, proved, bound + " is refused: '" + claim.by() + "' names no argument");
    }
}
