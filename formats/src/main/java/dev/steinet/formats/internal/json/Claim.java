package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;

/** What a saved result may claim beyond "these relays work". The names, in lower case and with hyphens, are in the JSON. */
public enum Claim {
    BOUND("the lower bound"),
    OPTIMAL("that the plan is optimal"),
    INFEASIBLE("that no plan exists"),
    LEAST_RANGE("the least range"),
    CANDIDATE_BOUND("the bound among generated sites"),
    LINKS("the listed links"),
    SNDP_DESIGN("the SNDP design"),
    SNDP_BOUND("the SNDP bound"),
    LP_VALUE("the LP value"),
    PROVEN_RATIO("the method's proven ratio"),
    PAPER_PLACEMENT("the paper's placement");

    private final String words;

    Claim(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** A bound of 0 and an empty placement claim nothing. */
    boolean isMadeBy(JsonNode result) {
        return switch (this) {
            case BOUND ->
                result.path("costBound").asDouble(result.path("lowerBound").asDouble()) > 0;
            case OPTIMAL -> result.path("optimal").asBoolean() && BOUND.isMadeBy(result);
            case INFEASIBLE -> result.path("status").asText().equals("infeasible");
            case LEAST_RANGE -> result.hasNonNull("leastRange");
            case CANDIDATE_BOUND -> result.hasNonNull("candidateBound");
            case LINKS -> result.path("longestLink").asDouble() > 0;
            case SNDP_DESIGN -> result.path("sndp").hasNonNull("cost");
            case SNDP_BOUND -> result.at("/sndp/lowerBound").asDouble() > 0;
            case LP_VALUE -> result.at("/sndp/lpValue").asDouble() > 0;
            case PROVEN_RATIO -> result.path("sndp").hasNonNull("provenRatio");
            case PAPER_PLACEMENT -> result.at("/paper/relayCount").asDouble() > 0;
        };
    }
}
