package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.model.CostBound;
import dev.steinet.model.Deployment;
import dev.steinet.sndp.Edge;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A result of {@code solve} read back, for what it claims. Its lists are streamed, and never held as JSON. */
public final class SavedResult {

    // With its lists empty.
    private final JsonNode document;
    private final ListTotals totals;
    private final Deployment deployment;
    private final CostBound claim;
    private final List<Edge> design;
    private final boolean recordsDeployment;

    private SavedResult(Source source, JsonNode document, ListTotals totals, Deployment deployment) {
        this.document = document;
        this.totals = totals;
        this.deployment = deployment;
        ProblemMatch problem = new ProblemMatch(deployment);
        BoundReader bound = new BoundReader(source, deployment.sensors());
        var unused = JsonInput.parse(
                source,
                json -> StreamedLists.outline(
                        json, list -> problem.itemsOf(list).or(() -> bound.itemsOf(list))));
        recordsDeployment = isOfDeployment(document) != deployment.isFree() && problem.matches(document);
        claim = isOfDeployment(document) && !(deployment.onOpenGround().isFree() && recordsDeployment)
                ? CostBound.of(claimedCost(), document.path("lowerBoundBy").asText())
                : bound.read(document);
        design = bound.design();
    }

    /** Returns nothing unless the source is JSON that claims a bound, an optimum or that no plan exists. */
    public static Optional<SavedResult> of(Source source, Deployment deployment) {
        if (!JsonInput.matches(source)) {
            return Optional.empty();
        }
        ListTotals totals = new ListTotals();
        JsonNode document =
                source.withinMemory(() -> JsonInput.parse(source, json -> StreamedLists.outline(json, totals)));
        // GeoJSON, which has a type, may have a "format" of its own.
        if (!document.has("type")) {
            JsonInput.requireKnownFormat(source, document.path("format"));
        }
        boolean claims = isOfDeployment(document)
                ? document.path("costBound").isNumber() || Claim.INFEASIBLE.isMadeBy(document)
                : document.hasNonNull("lowerBound") || (document.has("relayCount") && document.has("optimal"));
        return claims
                ? Optional.of(source.withinMemory(() -> new SavedResult(source, document, totals, deployment)))
                : Optional.empty();
    }

    public boolean recordsDeployment() {
        return recordsDeployment;
    }

    public List<Claim> claims() {
        return Arrays.stream(Claim.values())
                .filter(each -> each.isMadeBy(document))
                .toList();
    }

    /** Returns the bound, or nothing if the result records another problem or says that no plan exists. */
    public Optional<CostBound> bound() {
        return recordsDeployment && !(isOfDeployment(document) && Claim.INFEASIBLE.isMadeBy(document))
                ? Optional.of(claim)
                : Optional.empty();
    }

    /** Returns the edges of the SNDP design, if the result lists them and records this problem. */
    public Optional<List<Edge>> design() {
        return recordsDeployment && document.at("/sndp/edges").isArray() ? Optional.of(design) : Optional.empty();
    }

    public double claimedCost() {
        return document.path("costBound").asDouble(document.path("lowerBound").asDouble());
    }

    /** Returns a phrase on the first field that contradicts others, or the problem if it records this one. */
    public Optional<String> contradiction() {
        Optional<Deployment> recorded = recordsDeployment ? Optional.of(deployment) : Optional.empty();
        return isOfDeployment(document)
                ? Consistency.contradictionOfCosts(document, totals, recorded)
                : Consistency.contradiction(document, totals, recorded);
    }

    private static boolean isOfDeployment(JsonNode document) {
        return !document.has("type") && document.path("format").asInt() == Json.DEPLOYMENT_FORMAT;
    }
}
