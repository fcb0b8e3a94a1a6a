package dev.steinet.benchmarks.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steinet.benchmarks.internal.Plans;
import dev.steinet.benchmarks.internal.run.Shard;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentPlanTest {
    private static final String BASE = "layout: uniform\nsensors: 9\nrange: 1\n";

    @TempDir
    Path folder;

    @Test
    void crossesEveryListAndLetsCasesOverride() {
        List<Trial> trials = trials("""
                range: [0.5, 1]
                k: 1..3
                method: [exact, bredin]
                cases:
                  - {layout: [uniform, grid], sensors: 9, norm: [2, inf], requirements: [rooted, general], seed: [4, 7]}
                  - {layout: tight, k: 5, range: 30, method: exact}
                """);

        assertThat(trials).hasSize(2 * 3 * 2 * 2 * 2 * 2 * 2 + 1);
        Trial tight = trials.get(trials.size() - 1);
        assertThat(tight.describeProblem()).isEqualTo("tight-5-size30, range 30, norm 2, uniform k=5, seed 1");
        assertThat(tight.sensors()).isEqualTo(5);
    }

    @Test
    void aRunListedTwiceCountsOnce() {
        assertThat(trials(BASE + "method: bredin\nlp: [true, false]\ncases: [{k: [1, 2]}, {k: 2, norm: 2.0}]"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "layout: grid",
                "sensors: 10",
                "dimension: 3",
                "size: 4",
                "range: 1.0000001",
                "norm: 1",
                "k: 2",
                "requirements: rooted",
                "seed: 2",
                "method: greedy",
                "lp: false",
                "time-limit: 61s",
                "threads: 2"
            })
    void everyChangeMakesAnotherRun(String change) {
        assertThat(id(BASE + "cases: [{" + change + "}]")).isNotEqualTo(id(BASE));
    }

    @Test
    void theContentOfAFileDecidesItsRunsAndItsPlaceDoesNot() throws IOException {
        String plan = "file: my field.csv\nrange: 1";
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.writeString(folder.resolve("my field.csv"), "id,x,y\na,0,0\nb,3,0\n");
        Files.copy(folder.resolve("my field.csv"), elsewhere.resolve("my field.csv"));
        String before = id(plan);
        Files.writeString(folder.resolve("my field.csv"), "id,x,y\na,0,0\nb,3,1\n");

        assertThat(Plans.read(elsewhere, plan).trials().get(0).id()).isEqualTo(before);
        assertThat(id(plan)).isNotEqualTo(before);
    }

    @Test
    void methodsOnOneProblemShareItsId() {
        assertThat(trials(BASE + "method: [exact, greedy]\nk: [1, 2]").stream()
                        .map(Trial::problemId)
                        .distinct())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            methods: exact           | plan.yaml:4: the key 'methods' is not one of layout,
            method: [exact, magic]   | plan.yaml:4: method: 'magic' is not one of auto,
            k: 0                     | plan.yaml:4: k: 0 is not from 1 to
            k: 1.5                   | plan.yaml:4: k: '1.5' is not a whole number
            seed: 5..1               | plan.yaml:4: seed: 5..1 is empty
            seed: 1..999999999999    | plan.yaml:4: seed: a plan may have at most
            k: []                    | plan.yaml:4: the list is empty
            k:                       | plan.yaml:4: expected a value
            k: [1, 2                 | plan.yaml:4: is not YAML
            range: 2                 | plan.yaml:4: range is given twice
            norm: 0.5                | plan.yaml:4: norm: '0.5' is not a norm
            time-limit: soon         | plan.yaml:4: time-limit: 'soon' is not a time
            file: a.csv              | plan.yaml:1: give either a layout or a file
            cases: [7]               | plan.yaml:4: expected keys and values
            cases: &loop [{cases: *loop}] | plan.yaml:4: expected keys and values
            cases: [{file: none.csv}] | none.csv: cannot be read
            """)
    void namesTheLineAndTheCauseOfAMistake(String line, String message) {
        assertThatThrownBy(() -> trials(BASE + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesWhatIsMissing() {
        assertThatThrownBy(() -> trials("layout: grid\nsensors: 4")).hasMessageEndingWith(":1: range is missing");
        assertThatThrownBy(() -> trials("# nothing")).hasMessageEndingWith("is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoke", "gaps"})
    void theShippedPlansAreValid(String name) {
        assertThat(ExperimentPlan.read(Path.of("..", "plans", name + ".yaml")).trials())
                .extracting(trial -> trial.solver().method())
                .contains("auto", "exact", "rounding", "greedy", "guaranteed", Solver.RIVAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 11})
    void shardsSplitAPlanEvenly(int count) {
        List<Trial> trials = Plans.ofSeeds(folder, 10).trials();
        List<List<Trial>> shards = IntStream.rangeClosed(1, count)
                .mapToObj(number -> Shard.parse(number + "/" + count).of(trials))
                .toList();

        assertThat(shards.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(trials);
        assertThat(shards).allSatisfy(shard -> assertThat(shard).hasSizeBetween(10 / count, 10 / count + 1));
    }

    private List<Trial> trials(String yaml) {
        return Plans.read(folder, yaml).trials();
    }

    private String id(String yaml) {
        return trials(yaml).get(0).id();
    }
}
