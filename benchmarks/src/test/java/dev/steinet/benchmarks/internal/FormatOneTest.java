package dev.steinet.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.steinet.benchmarks.internal.plan.ExperimentPlan;
import dev.steinet.benchmarks.internal.report.Report;
import dev.steinet.benchmarks.internal.results.ExperimentFolder;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan and a folder that Steinet 0.1.0 saved, which every later version must open. */
class FormatOneTest {
    private static final Path PLAN = Path.of("src/test/resources/format-1/plan.yaml");
    private static final Path SAVED = PLAN.resolveSibling("folder");

    @TempDir
    Path copy;

    private ExperimentFolder folder;

    @BeforeEach
    void copyTheFolder() throws IOException {
        folder = new ExperimentFolder(copy);
        Files.createDirectory(copy.resolve("rows"));
        try (Stream<Path> files = Files.walk(SAVED)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                Files.copy(file, copy.resolve(SAVED.relativize(file)));
            }
        }
    }

    @Test
    void thePlanStandsForTheSameRuns() {
        // A run's id changes with the version, and a file's path with the machine.
        assertThat(ExperimentPlan.read(PLAN).trials())
                .hasSize(7)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id", "scenario.instance.file")
                .containsExactlyElementsOf(folder.plan().trials());
    }

    @Test
    void theReportKeepsEveryCell() throws IOException {
        new Report(folder).write();

        List<Map<String, String>> saved = lines(SAVED);
        assertThat(lines(copy))
                .zipSatisfy(saved, (line, old) -> assertThat(line).containsAllEntriesOf(old));
        // A unit square at half the range: four sides, then both diagonals too. The tight example needs one relay.
        assertThat(lines(copy))
                .extracting(line -> line.get("relays"))
                .containsExactly("4", "4", "8", "8", "1", "1", "");
    }

    @Test
    void anotherVersionReportsEveryRowAndLeavesTheFolderAsItIs() throws IOException {
        String id = folder.plan().trials().get(0).id();
        String otherId = "0".repeat(id.length());
        edit("runs.json", "\"0.1.0\"", "\"0.0.9\"");
        edit("runs.json", id, otherId);
        edit("rows/" + id + ".json", id, otherId);
        Files.move(copy.resolve("rows/" + id + ".json"), copy.resolve("rows/" + otherId + ".json"));

        assertThatThrownBy(() -> folder.adopt(ExperimentPlan.read(PLAN)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("an experiment of Steinet 0.0.9", "a new folder");
        new Report(folder).write();
        assertThat(copy.resolve("report.md")).content().contains("7 runs: 6 converged, 1 refused", "Steinet 0.0.9");
    }

    @Test
    void aFieldAddedWithinTheFormatIsSkipped() throws IOException {
        edit("runs.json", "\"trials\"", "\"added\": 1, \"trials\"");
        edit("rows/" + folder.plan().trials().get(0).id() + ".json", "\"status\"", "\"added\": 1, \"status\"");

        assertThat(new Report(folder).tally().describe()).isEqualTo("7 runs: 6 converged, 1 refused");
    }

    @Test
    void aLaterFormatIsRefusedWhateverElseItHolds() throws IOException {
        Path runs = Files.writeString(copy.resolve("runs.json"), "{\"format\": 2, \"trials\": \"elsewhere\"}");
        String[] refusal = {"has format 2", "reads only up to format 1; use a newer Steinet"};

        assertThatThrownBy(() -> new Report(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(refusal);
        assertThatThrownBy(() -> folder.adopt(ExperimentPlan.read(PLAN))).hasMessageContainingAll(refusal);
        assertThat(runs).content().contains("elsewhere");
        assertThatThrownBy(() -> Plans.read(copy, "{terrain: hilly, format: 2}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(refusal);
        assertThatThrownBy(() -> Plans.read(copy, "format: csv")).hasMessageContaining("plan.yaml:1: format: 'csv'");
    }

    private void edit(String name, String text, String replacement) throws IOException {
        Path file = copy.resolve(name);
        assertThat(file).content().contains(text);
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    private static List<Map<String, String>> lines(Path folder) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve("results.csv"))).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }
}
