package dev.steinet.benchmarks;

import dev.steinet.benchmarks.internal.plan.ExperimentPlan;
import dev.steinet.benchmarks.internal.plan.Trial;
import dev.steinet.benchmarks.internal.report.Report;
import dev.steinet.benchmarks.internal.results.Chain;
import dev.steinet.benchmarks.internal.results.ExperimentFolder;
import dev.steinet.benchmarks.internal.results.Tally;
import dev.steinet.benchmarks.internal.results.TrialRow;
import dev.steinet.benchmarks.internal.run.JavaCommand;
import dev.steinet.benchmarks.internal.run.Runner;
import dev.steinet.benchmarks.internal.run.Shard;
import dev.steinet.benchmarks.internal.slurm.Batch;
import dev.steinet.benchmarks.internal.slurm.JobOptions;
import dev.steinet.benchmarks.internal.slurm.Submitter;
import dev.steinet.formats.internal.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The folder of an experiment: its plan and a row for each finished run. Several processes may share it. */
public final class Experiment {
    /** Hears how a batch of runs goes, on any thread but never two calls at once. */
    public interface Listener {
        /** Takes how many of the runs have a row already, how many are to do, and how many go at once. */
        void onStart(int finished, int toDo, int jobs);

        /** Takes what went wrong in a run that has ended, a line each. */
        void onRow(List<String> warnings);
    }

    /**
     * How the runs stand.
     *
     * @param faults the crashes and broken inequalities, a line each
     * @param complete whether every run has a row
     */
    public record State(String summary, List<String> faults, boolean complete) {}

    private final ExperimentFolder folder;

    private Experiment(Path root) {
        folder = new ExperimentFolder(root);
    }

    public static Experiment in(Path folder) {
        return new Experiment(folder);
    }

    /**
     * Does those runs of a plan that have no row yet.
     *
     * @param shard the part to do, as {@code 2/5}
     * @param jobs how many go at once; by default enough to use every processor
     */
    public State run(Path plan, String shard, OptionalInt jobs, Listener listener)
            throws IOException, InterruptedException {
        Shard part = Shard.parse(shard);
        List<Trial> trials = part.of(adopt(plan));
        return run(trials, jobs.orElseGet(() -> Runner.defaultJobs(trials)), listener);
    }

    /**
     * Submits the runs that are neither done nor queued to Slurm, and then the report. Returns what it did, in lines.
     *
     * @param steinet the words that start Steinet on a node
     * @param sbatch further options of {@code sbatch}
     */
    public List<String> submit(Path plan, List<String> steinet, List<String> sbatch, int mostTasks)
            throws IOException, InterruptedException {
        return new Submitter(folder, new JobOptions(steinet, sbatch, mostTasks))
                .submit(adopt(plan))
                .lines();
    }

    /** Does one task of a job array that {@link #submit} made. */
    public State runTask(String batch, int index, Listener listener) throws IOException, InterruptedException {
        return run(Batch.read(folder, batch).task(index), 1, listener);
    }

    /** Writes the report from the rows so far, and tells of each file. */
    public State report(Consumer<Path> written) {
        Report report = new Report(folder);
        report.write().forEach(written);
        return stateOf(report.tally());
    }

    /** Returns the words that start a main class with this JVM and class path. */
    public static List<String> javaCommand(Class<?> mainClass) {
        return JavaCommand.of(mainClass);
    }

    private List<Trial> adopt(Path file) {
        ExperimentPlan plan = ExperimentPlan.read(file);
        folder.adopt(plan);
        return plan.trials();
    }

    private State run(List<Trial> trials, int jobs, Listener listener) throws IOException, InterruptedException {
        List<Trial> unfinished = folder.unfinished(trials);
        listener.onStart(trials.size() - unfinished.size(), unfinished.size(), jobs);
        new Runner(folder, jobs).run(unfinished, row -> listener.onRow(warnings(row)));
        return stateOf(new Tally(folder.rows(trials)));
    }

    private static State stateOf(Tally tally) {
        return new State(tally.describe(), tally.faults(), tally.isComplete());
    }

    private static List<String> warnings(TrialRow row) {
        return row.figures() == null && row.plan() == null
                ? List.of(Text.kebab(row.status()) + ": " + row.trial().describe() + ": " + row.message())
                : Chain.breaks(List.of(row));
    }
}
