package dev.steinet.benchmarks.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.steinet.benchmarks.internal.Plans;
import dev.steinet.benchmarks.internal.plan.ExperimentPlan;
import dev.steinet.benchmarks.internal.plan.Trial;
import dev.steinet.benchmarks.internal.results.ExperimentFolder;
import dev.steinet.benchmarks.internal.results.Figures;
import dev.steinet.benchmarks.internal.results.Status;
import dev.steinet.benchmarks.internal.results.Tally;
import dev.steinet.benchmarks.internal.results.TrialRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RunnerTest {
    private static final List<String> FAULTY = JavaCommand.of(FaultyWorker.class, "-XX:TieredStopAtLevel=1");

    @TempDir
    Path root;

    @Test
    void aWorkerGivesTheFiguresOfTheTightExample() throws Exception {
        ExperimentPlan plan =
                Plans.read(root, "{layout: tight, k: 5, range: 2, method: exact, placement: paper, bound: paper}");
        ExperimentFolder folder = adopted(plan);

        new Runner(folder, 1).run(plan.trials(), row -> {});

        TrialRow row = folder.row(plan.trials().get(0));
        assertThat(row.status()).isEqualTo(Status.CONVERGED);
        assertThat(row.figures())
                .extracting(Figures::lp, Figures::sndpCost, Figures::lowerBound, Figures::rho, Figures::alpha)
                .containsExactly(10.0, 10.0, 1, 99.0, 1.0);
        assertThat(folder.unfinished(plan.trials())).isEmpty();
    }

    @Test
    void crashesAndHangsCostOnlyTheirOwnRuns() throws Exception {
        ExperimentPlan plan = Plans.ofSeeds(root, 5);
        ExperimentFolder folder = adopted(plan);
        List<TrialRow> heard = new ArrayList<>();

        new Runner(
                        folder,
                        2,
                        FAULTY,
                        trial -> Duration.ofMillis(trial.scenario().seed() == FaultyWorker.HANGS ? 200 : 200_000))
                .run(plan.trials(), heard::add);

        List<TrialRow> rows = folder.rows(plan.trials());
        assertThat(rows)
                .containsExactlyInAnyOrderElementsOf(heard)
                .extracting(TrialRow::status)
                .containsExactly(Status.CONVERGED, Status.CRASHED, Status.CRASHED, Status.KILLED, Status.CONVERGED);
        assertThat(rows.get(1).message()).contains("code " + FaultyWorker.ABORTED);
        assertThat(folder.logs().resolve(rows.get(2).trial().id() + ".log"))
                .content()
                .contains("a planted fault");
        assertThat(new Tally(rows).faults()).hasSize(2);
        assertThat(folder.unfinished(plan.trials())).isEqualTo(plan.trials().subList(1, 3));
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aBusyWorkerEndsWithItsParentsPipe() throws Exception {
        Trial hanging = Plans.ofSeeds(root, 4).trials().get(3);
        Process worker = new ProcessBuilder(FAULTY).start();
        try {
            worker.getOutputStream().write((new ObjectMapper().writeValueAsString(hanging) + "\n").getBytes(UTF_8));
            worker.getOutputStream().flush();
            assertThat(worker.getInputStream().read()).isPositive();

            worker.getOutputStream().close();

            assertThat(worker.waitFor()).isZero();
        } finally {
            worker.destroyForcibly().waitFor();
        }
    }

    @Test
    void onlyWholeRowsOfThePresentPlanCount() throws IOException {
        List<Trial> trials = Plans.ofSeeds(root, 3).trials();
        ExperimentFolder folder = adopted(Plans.ofSeeds(root, 3));
        trials.forEach(trial -> folder.save(Measurement.of(trial)));
        folder.save(TrialRow.unanswered(trials.get(0), Status.CRASHED, 0, "a second process died on it"));
        Files.writeString(root.resolve("out/rows/" + trials.get(1).id() + ".json"), "{\"trial\": {");
        List<Trial> changed = Plans.read(root, "{layout: uniform, sensors: 8, range: 0.8, k: 2, method: bredin}")
                .trials();

        assertThat(folder.unfinished(trials)).containsExactly(trials.get(1));
        assertThat(folder.unfinished(changed)).isEqualTo(changed);
    }

    @Test
    void aFileThatChangedSinceThePlanWasReadGivesNoFigures() throws IOException {
        Files.writeString(root.resolve("field.csv"), "id,x,y\na,0,0\nb,3,0\n");
        Trial trial = Plans.read(root, "{file: field.csv, range: 1, method: bredin}")
                .trials()
                .get(0);
        assertThat(Measurement.of(trial).figures().relays()).isEqualTo(2);

        Files.writeString(root.resolve("field.csv"), "id,x,y\na,0,0\nb,9,0\n");

        assertThat(Measurement.of(trial).status()).isEqualTo(Status.CRASHED);
    }

    private ExperimentFolder adopted(ExperimentPlan plan) {
        ExperimentFolder folder = new ExperimentFolder(root.resolve("out"));
        folder.adopt(plan);
        return folder;
    }
}
