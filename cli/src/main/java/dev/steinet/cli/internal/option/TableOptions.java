package dev.steinet.cli.internal.option;

import dev.steinet.formats.options.OptionTable;
import dev.steinet.formats.options.ProblemOption;
import dev.steinet.formats.options.ProblemOptions;
import dev.steinet.formats.options.ProblemReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Gives a command the options of the {@link OptionTable}, as a mixin. */
public class TableOptions {
    private final Predicate<ProblemOption<?>> applies;
    private final Map<ProblemOption<?>, OptionSpec> specs = new LinkedHashMap<>();

    TableOptions(Predicate<ProblemOption<?>> applies) {
        this.applies = applies;
    }

    /** Those that apply to a graph. */
    public static final class ForGraphs extends TableOptions {
        public ForGraphs() {
            super(ProblemOption::appliesToGraphs);
        }
    }

    /** All of them, and the file of sensors. */
    @SuppressWarnings("NullAway.Init") // Picocli sets what is required.
    public static final class ForPoints extends TableOptions {
        @Parameters(
                index = "0",
                paramLabel = "POINTS",
                description =
                        "The sensors: a table, JSON, KML, GPX, Shapefile, GeoPackage, TSPLIB and more; - is standard input.")
        private Path points;

        public ForPoints() {
            super(any -> true);
        }

        public String points() {
            return points.toString();
        }
    }

    @Spec
    final void addTo(CommandSpec command) {
        OptionTable.all().stream().filter(applies).forEach(option -> specs.put(option, specOf(option)));
        specs.values().forEach(command::addOption);
    }

    public final ProblemReader reader(InputFiles files) {
        ProblemOptions given = ProblemOptions.NONE;
        for (Map.Entry<ProblemOption<?>, OptionSpec> entry : specs.entrySet()) {
            Object value = entry.getValue().getValue();
            Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
            given = given.withParsed(entry.getKey(), values.map(String::valueOf).toList());
        }
        return new ProblemReader(given, files);
    }

    private static OptionSpec specOf(ProblemOption<?> option) {
        OptionSpec.Builder spec = OptionSpec.builder(
                        option.names().stream().map(ProblemOption::flag).toArray(String[]::new))
                .description(option.help().replace("%", "%%"))
                .completionCandidates(option.choices().isEmpty() ? null : option.choices());
        if (option.form() == ProblemOption.Form.FLAG) {
            return spec.type(boolean.class).build();
        }
        // By this type, the shell completes the names of files.
        Class<?> type = option.label().equals("FILE") ? Path.class : String.class;
        return spec.paramLabel(option.label())
                .type(option.form() == ProblemOption.Form.SINGLE ? type : List.class)
                .auxiliaryTypes(type)
                .splitRegex(option.form() == ProblemOption.Form.LIST ? "," : "")
                .converters(Converters.of(text -> {
                    var unused = option.parse(text);
                    return type == Path.class ? Path.of(text) : text;
                }))
                .build();
    }
}
