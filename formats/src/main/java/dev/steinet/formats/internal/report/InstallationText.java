package dev.steinet.formats.internal.report;

import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.install.Hops;
import dev.steinet.install.Survey;
import dev.steinet.model.Deployment;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Link;
import dev.steinet.model.Problem;
import dev.steinet.space.Earth;
import java.util.Arrays;
import java.util.List;

/** The lines of a summary that concern whoever puts up the relays. */
final class InstallationText {
    // Five decimals of a degree are off by up to 0.56 m, both east and north.
    private static final double METRES_LOST_BY_ROUNDING = 0.79;
    private static final int DIGITS = 2;

    private InstallationText() {}

    static String lines(DeploymentResult result) {
        Survey survey = new Survey(result);
        return hops(result)
                + survey.tightestLink()
                        .map(link -> Summary.line("Tolerance", tolerance(result, link, survey.tolerance(link))))
                        .orElse("")
                + voids(result, survey);
    }

    private static String voids(DeploymentResult result, Survey survey) {
        List<String> crossing = result.links().stream()
                .filter(survey::crossesFilledVoid)
                .map(link -> result.device(link.u()).id() + " to "
                        + result.device(link.v()).id())
                .toList();
        return crossing.isEmpty()
                ? ""
                : Summary.line(
                        "Voids",
                        "the ground is a guess under " + Text.count(crossing.size(), "link") + ": "
                                + Names.list(crossing));
    }

    private static String hops(DeploymentResult result) {
        Deployment deployment = result.deployment();
        Hops hops = Hops.of(deployment, result.relays());
        int[] terminals = deployment.requirements().terminals();
        int most = Arrays.stream(terminals)
                .map(sensor -> hops.from(sensor).orElse(0))
                .max()
                .orElse(0);
        return Arrays.stream(terminals)
                .filter(sensor -> most > 0 && hops.from(sensor).orElse(0) == most)
                .mapToObj(sensor -> Summary.line(
                        "Hops",
                        "at most " + most + " to " + (deployment.gateways().isEmpty() ? "the root" : "a gateway")
                                + ", from " + deployment.sensors().get(sensor).id()))
                .findFirst()
                .orElse("");
    }

    private static String tolerance(DeploymentResult result, Link tightest, double tolerance) {
        Deployment deployment = result.deployment();
        boolean onEarth = deployment.space() instanceof Earth;
        String link = result.device(tightest.u()).id() + " to "
                + result.device(tightest.v()).id();
        String room = tolerance <= Problem.LINK_TOLERANCE * tightest.length()
                ? "none: the link from " + link + " has nothing to spare"
                : "each relay may stand " + Text.roundedDown(tolerance, DIGITS) + (onEarth ? " m" : "")
                        + " off; the tightest link is " + link;
        return room
                + (onEarth && tolerance < METRES_LOST_BY_ROUNDING ? "; rounding to five decimals can break it" : "");
    }
}
