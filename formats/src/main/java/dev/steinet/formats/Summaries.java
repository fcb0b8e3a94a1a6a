package dev.steinet.formats;

import dev.steinet.formats.internal.report.SndpReport;
import dev.steinet.formats.internal.report.Summary;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.NodeWeightedResult;
import dev.steinet.model.SndpResult;
import java.util.List;

/** Results in a few labelled lines for people. The wording may change between releases; programs should read JSON. */
public final class Summaries {
    private Summaries() {}

    public static String of(DeploymentResult result) {
        return of(result, List.of());
    }

    /** As without the lines, which go after what a planner needs and before how it was proved. */
    public static String of(DeploymentResult result, List<String> furtherLines) {
        return Summary.of(result, String.join("", furtherLines));
    }

    /** Describes a design on a graph whose nodes have these names, or why there is none. */
    public static String of(SndpResult design, List<String> ids) {
        return new SndpReport(ids).text(design);
    }

    /** As for an {@link SndpResult}, where nodes have costs too. */
    public static String of(NodeWeightedResult design, List<String> ids) {
        return new SndpReport(ids).text(design);
    }

    /** Returns one more line in the same layout, with its end. */
    public static String line(String label, String text) {
        return Summary.line(label, text);
    }
}
