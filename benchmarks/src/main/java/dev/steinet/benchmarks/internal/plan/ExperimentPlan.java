package dev.steinet.benchmarks.internal.plan;

import dev.steinet.Steinet;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.model.InputException;
import dev.steinet.model.InvalidProblemException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The distinct runs of an experiment, in the order of its file.
 *
 * @param format that of the folder which keeps this plan
 * @param version that of the Steinet that read the file
 */
public record ExperimentPlan(int format, String name, String version, List<Trial> trials) {
    /** Of plan files and folders. Adding a key or a field keeps it; changing what one means raises it. */
    private static final int FORMAT = 1;

    static final int MAX_RUNS = 200_000;

    public ExperimentPlan {
        trials = List.copyOf(trials);
    }

    /**
     * Reads a plan file and builds each of its problems once, so that a mistake shows before any run starts.
     *
     * @throws InputException for a mistake in the plan or in a file that it names
     */
    public static ExperimentPlan read(Path file) {
        Map<String, Trial> trials = new LinkedHashMap<>();
        Scenario.Memory memory = new Scenario.Memory();
        for (Block block : PlanFile.blocks(Source.of(file))) {
            try {
                Crossing crossing = new Crossing(block, file);
                List<Solver> solvers = crossing.solvers();
                List<Scenario> scenarios = crossing.scenarios();
                requireFewEnough(trials.size() + (long) solvers.size() * scenarios.size());
                for (Scenario written : scenarios) {
                    Scenario scenario = written.withNamedNeeds(memory);
                    Trial.of(scenario, scenario.deployment(memory), solvers)
                            .forEach(trial -> trials.putIfAbsent(trial.id(), trial));
                }
            } catch (InvalidProblemException invalid) {
                throw block.error(String.valueOf(invalid.getMessage()));
            }
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new ExperimentPlan(FORMAT, name, Steinet.version(), List.copyOf(trials.values()));
    }

    /** Refuses a later format, in which what is known here may mean something else. */
    public static void requireKnownFormat(String file, long format) {
        if (format > FORMAT) {
            throw new InputException(
                    file,
                    "has format %s, but Steinet %s reads only up to format %s; use a newer Steinet"
                            .formatted(format, Steinet.version(), FORMAT));
        }
    }

    static void requireFewEnough(long runs) {
        if (runs > MAX_RUNS) {
            throw new InvalidProblemException("a plan may have at most " + MAX_RUNS + " runs");
        }
    }
}
