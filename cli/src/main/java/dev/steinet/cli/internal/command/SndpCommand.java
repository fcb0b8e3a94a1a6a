package dev.steinet.cli.internal.command;

import dev.steinet.Steinet;
import dev.steinet.cli.internal.option.InputFiles;
import dev.steinet.cli.internal.option.ReportOptions;
import dev.steinet.cli.internal.option.SolverOptions;
import dev.steinet.cli.internal.option.TableOptions;
import dev.steinet.cli.internal.terminal.ExitCode;
import dev.steinet.cli.internal.terminal.Interruption;
import dev.steinet.cli.internal.terminal.Terminal;
import dev.steinet.formats.OutputFormat;
import dev.steinet.formats.ResultWriter;
import dev.steinet.formats.Summaries;
import dev.steinet.formats.model.GraphFile;
import dev.steinet.formats.model.NodeWeightedGraphFile;
import dev.steinet.formats.options.ProblemReader;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.NodeWeightedResult;
import dev.steinet.model.Settings;
import dev.steinet.model.SndpResult;
import dev.steinet.run.Cancellation;
import dev.steinet.run.Progress;
import dev.steinet.run.ProgressListener;
import dev.steinet.sndp.Requirements;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sndp",
        description = "Find the cheapest subgraph with enough disjoint paths.",
        footer = "%nExample: steinet sndp cables.csv -k 2 --method exact -o chosen.csv")
@SuppressWarnings("NullAway.Init") // Picocli sets what is required.
public final class SndpCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "A table u,v,cost, or GraphML, GML, SNDlib, STP, PACE or TSPLIB; - is standard input.")
    private Path graphFile;

    @Mixin
    private TableOptions.ForGraphs input = new TableOptions.ForGraphs();

    @Option(names = "--all-nodes", description = "Every node needs paths, not only the terminals of an STP file.")
    private boolean allNodes;

    @Option(
            names = "--node-costs",
            paramLabel = "FILE",
            description = "A table id,cost of what using a node costs, in place of those in the graph's file.")
    private @Nullable Path nodeCostFile;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the chosen edges to a .csv file, or the result to a .json file.")
    private @Nullable Path output;

    @Mixin
    private ReportOptions report = new ReportOptions();

    private final Terminal terminal;

    SndpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Interruption interruption = Interruption.listen(terminal);
        InputFiles inputs = new InputFiles(terminal.in());
        ProblemReader reader = input.reader(inputs);
        NodeWeightedGraphFile graph =
                reader.picked(reader.open(graphFile.toString())).nodeWeightedGraph();
        GraphFile file = graph.file();
        List<Double> nodeCosts = nodeCostFile == null
                ? graph.nodeCosts()
                : reader.open(nodeCostFile.toString()).nodeCosts(file.ids());
        Requirements requirements = requirements(file, reader);
        if (output != null) {
            var unused = OutputFormat.forDesign(output);
            inputs.requireWritable(output);
        }
        report.show(terminal, inputs);
        interruption.warnIfLate(solver.settings().timeLimit());

        Settings settings = solver.remaining(terminal, Duration.ZERO);
        ProgressListener progress = interruption.watching(Progress.Quantity.SNDP_COST, report.progress(terminal));
        Cancellation cancellation = interruption.cancellation();
        return deliver(
                nodeCosts.isEmpty()
                        ? Answer.of(
                                Steinet.design(file.graph(), requirements, settings, progress, cancellation),
                                file.ids())
                        : Answer.of(
                                Steinet.design(file.graph(), nodeCosts, requirements, settings, progress, cancellation),
                                file.ids()));
    }

    private Requirements requirements(GraphFile file, ProblemReader reader) {
        if (allNodes && reader.namesWhoNeedsPaths()) {
            throw new InvalidProblemException(
                    "--all-nodes excludes --subset, --subset-file, --root and --requirements");
        }
        if (allNodes || reader.namesWhoNeedsPaths()) {
            return reader.requirements(file.ids(), reader.k());
        }
        int[] terminals = file.terminals().stream().mapToInt(node -> node).toArray();
        return Requirements.subset(file.ids().size(), terminals, reader.k());
    }

    /** Prints first, so that a file that fails does not cost the answer. */
    private int deliver(Answer answer) throws IOException {
        if (report.json()) {
            answer.json().writeTo(terminal.out());
        } else {
            terminal.out().print(answer.summary());
            if (output == null && answer.hasEdges()) {
                terminal.out().print(Summaries.line("Edges", "add -o edges.csv or --json"));
            }
        }
        if (output != null && (answer.feasible() || OutputFormat.forDesign(output) == OutputFormat.JSON)) {
            answer.file().accept(output);
        }
        return answer.feasible() ? ExitCode.DONE : ExitCode.UNMET;
    }

    private interface Document {
        void writeTo(Writer out) throws IOException;
    }

    /** A design with or without costs on nodes, in each form that is delivered. */
    private record Answer(boolean feasible, boolean hasEdges, String summary, Document json, Consumer<Path> file) {
        static Answer of(SndpResult design, List<String> ids) {
            return new Answer(
                    design.bottleneck().isEmpty(),
                    !design.edges().isEmpty(),
                    Summaries.of(design, ids),
                    out -> ResultWriter.writeJson(design, ids, out),
                    path -> ResultWriter.write(design, ids, path));
        }

        static Answer of(NodeWeightedResult design, List<String> ids) {
            return new Answer(
                    design.bottleneck().isEmpty(),
                    !design.edges().isEmpty(),
                    Summaries.of(design, ids),
                    out -> ResultWriter.writeJson(design, ids, out),
                    path -> ResultWriter.write(design, ids, path));
        }
    }
}
