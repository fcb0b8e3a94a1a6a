package dev.steinet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.benchmarks.internal.generate.Field;
import dev.steinet.benchmarks.internal.plan.ExperimentPlan;
import dev.steinet.benchmarks.internal.results.ExperimentFolder;
import dev.steinet.benchmarks.internal.results.Figures;
import dev.steinet.benchmarks.internal.results.Status;
import dev.steinet.benchmarks.internal.results.TrialRow;
import dev.steinet.benchmarks.model.Layout;
import dev.steinet.cli.internal.terminal.ExitCode;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.PointReader;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder err = new StringBuilder();
    private Path plan;
    private Path results;

    @BeforeEach
    void plan(@TempDir Path root) throws IOException {
        plan = Files.writeString(
                root.resolve("plan.yaml"), "{layout: grid, sensors: 4, range: 0.5, k: 1..3, method: bredin}");
        results = root.resolve("my results");
    }

    @Test
    void aSecondRunDoesWhatAShardLeftOut() {
        assertThat(steinet("bench", "run", plan, "-o", results, "-j", 1, "--shard", "2/2"))
                .isZero();
        assertThat(steinet("bench", "report", results)).isZero();
        assertThat(out.toString()).contains("3 runs: 1 converged, 2 missing");

        assertThat(steinet("bench", "run", plan, "-o", results, "-j", 1)).isZero();

        assertThat(err.toString()).contains("1 row in the folder, 2 to do", "] 2/2");
        // A unit square at half the range: three sides, four sides, and then both diagonals too.
        assertThat(new ExperimentFolder(results).rows(ExperimentPlan.read(plan).trials()))
                .extracting(row -> row.figures().relays())
                .containsExactly(3, 4, 8);
    }

    @Test
    void aBrokenRowFailsTheRunAndTheReport() {
        ExperimentFolder folder = new ExperimentFolder(results);
        folder.adopt(ExperimentPlan.read(plan));
        Figures broken = new Figures(null, 0, 3, null, null, 3, 3, 4, "shells", 9);
        folder.plan().trials().forEach(trial -> folder.save(TrialRow.answered(trial, Status.CONVERGED, broken, 1)));

        assertThat(steinet("bench", "run", plan, "-o", results)).isEqualTo(ExitCode.FAULT);
        assertThat(steinet("bench", "report", results)).isEqualTo(ExitCode.FAULT);
        assertThat(err.toString()).contains("broken chain of inequalities", "lower bound 4 is above relays 3");
    }

    @Test
    void badInputLeavesNoFolder() throws IOException {
        assertThat(steinet("bench", "run", plan, "-o", results, "--shard", "3/2"))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(steinet("bench", "run", plan, "-o", results, "--jobs", 0)).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(steinet("bench", "report", results)).isEqualTo(ExitCode.BAD_INPUT);
        Files.writeString(plan, "layout: grid\nsensors: many\nrange: 1");
        assertThat(steinet("bench", "submit", plan, "-o", results)).isEqualTo(ExitCode.BAD_INPUT);

        assertThat(err.toString()).hasLineCount(4).contains("plan.yaml:2: sensors: 'many' is not a whole number");
        assertThat(results).doesNotExist();
    }

    @Test
    void aGeneratedFileReadsBackAsTheFieldOfAPlan() {
        assertThat(steinet("generate", "clustered", "-n", 30, "-d", 5, "--seed", 7))
                .isZero();

        assertThat(PointReader.sensors(Source.of("field", out.toString()), ReadOptions.NONE, new Remarks())
                        .devices())
                .isEqualTo(Field.of(Layout.CLUSTERED, 30, 5).generate(7));
    }

    /** Runs a command, and adds what it prints to the rest. */
    private int steinet(String command, Object... arguments) {
        Cli run = Cli.run("", command, arguments);
        out.append(run.out());
        err.append(run.err());
        return run.code();
    }
}
