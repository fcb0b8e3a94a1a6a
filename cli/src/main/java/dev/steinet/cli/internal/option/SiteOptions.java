package dev.steinet.cli.internal.option;

import dev.steinet.formats.DeploymentFiles;
import dev.steinet.formats.Ids;
import dev.steinet.formats.InputFile;
import dev.steinet.model.Deployment;
import dev.steinet.model.InvalidProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where relays may stand, what is there already, and where paths end. */
public final class SiteOptions {

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "Relays stand only at these points. Columns cost and range count.")
    private @Nullable Path sites;

    @Option(
            names = "--links",
            paramLabel = "FILE",
            description =
                    "A table u,v of the links that work, instead of --range or beside it. To solve, it needs --sites.")
    private @Nullable Path links;

    @Option(names = "--existing", paramLabel = "FILE", description = "Relays that are there already, and cost nothing.")
    private @Nullable Path existing;

    @Option(
            names = "--gateways",
            paramLabel = "ID",
            split = ",",
            description = "Every other sensor, or the subset, needs its paths to these.")
    private List<String> gateways = new ArrayList<>();

    @Option(names = "--distinct-gateways", description = "The paths of a sensor must end at different gateways.")
    private boolean distinctGateways;

    @Option(names = "--no-forwarding", description = "No path passes through a sensor.")
    private boolean noForwarding;

    /** Refuses options that do not go together, before any file is read. */
    void requireConsistent(boolean hasRange, boolean placesRelays) {
        if (links != null && sites == null && placesRelays) {
            throw new InvalidProblemException("--links needs --sites");
        }
        if (!hasRange && sites == null && links == null) {
            throw new InvalidProblemException("Missing required option: '--range=R'");
        }
        if (distinctGateways && gateways.isEmpty()) {
            throw new InvalidProblemException("--distinct-gateways needs --gateways");
        }
    }

    boolean hasPointFiles() {
        return sites != null || existing != null;
    }

    DeploymentFiles files(DeploymentFiles given, InputFiles files, Function<Path, InputFile> openPoints) {
        DeploymentFiles others = given;
        others = sites == null ? others : others.withSites(openPoints.apply(sites));
        others = existing == null ? others : others.withExisting(openPoints.apply(existing));
        return links == null ? others : others.withLinks(files.open(links));
    }

    /** Adds where paths end, and who forwards, given the sensors' ids. */
    Deployment.Builder withPaths(Deployment.Builder builder, InputFiles files, List<String> ids) {
        Ids index = files.index(gateways.isEmpty() ? List.of() : ids);
        return builder.gateways(gateways.stream()
                        .map(id -> ids.get(index.number(id, "--gateways")))
                        .toList())
                .distinctGateways(distinctGateways)
                .sensorsForward(!noForwarding);
    }
}
