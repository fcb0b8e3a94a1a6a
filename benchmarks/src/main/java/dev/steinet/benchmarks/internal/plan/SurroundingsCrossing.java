package dev.steinet.benchmarks.internal.plan;

import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.text.Values;
import dev.steinet.model.InvalidProblemException;
import dev.steinet.model.Limits;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every combination of those values of a block that make up {@link Surroundings}. */
record SurroundingsCrossing(Block block, Path planFile) {

    /** One value, or none, for each of some keys. */
    private record Choice(Map<Key, String> texts) {
        @Nullable
        String text(Key key) {
            return texts.get(key);
        }

        <T> @Nullable T value(Key key, Function<String, T> parser) {
            return Optional.ofNullable(text(key)).map(parser).orElse(null);
        }

        /** Parts the value at commas. */
        List<String> list(Key key) {
            return Stream.ofNullable(text(key))
                    .flatMap(text -> Arrays.stream(text.split(",")))
                    .map(String::strip)
                    .toList();
        }

        boolean flag(Key key) {
            return Boolean.parseBoolean(text(key));
        }
    }

    /** Tells a file of pairs from a kind of requirements. */
    static boolean namesFile(String requirements) {
        return requirements.contains(".") || requirements.contains("/");
    }

    List<Surroundings> all(boolean rangeInMetres) {
        if (!block.has(Key.TERRAIN)
                && Stream.of(Key.HEIGHT, Key.RELAY_HEIGHT, Key.FREQUENCY).anyMatch(block::has)) {
            throw block.error("height, relay-height and frequency need terrain");
        }
        if (Stream.of(Key.INSTANCE, Key.SHEET, Key.LAYER).filter(block::has).count() > 1) {
            throw block.error("instance, sheet and layer are three names for one key");
        }
        String folder = String.valueOf(planFile.toAbsolutePath().getParent());
        return crossed(values()).stream()
                .map(choice -> new Surroundings(
                        folder,
                        choice.text(Key.SITES),
                        choice.value(Key.RANDOM_SITES, Integer::valueOf),
                        choice.text(Key.LINKS),
                        choice.text(Key.EXISTING),
                        choice.list(Key.GATEWAYS),
                        choice.flag(Key.DISTINCT_GATEWAYS),
                        choice.flag(Key.NO_FORWARDING),
                        ground(choice),
                        reading(choice),
                        new NamedNeeds(
                                choice.text(Key.ROOT),
                                choice.list(Key.SUBSET),
                                choice.text(Key.SUBSET_FILE),
                                choice.text(Key.REQUIREMENTS)),
                        rangeInMetres))
                .distinct()
                .toList();
    }

    /** Each value is checked here, so that a mistake is reported at its line. */
    private Map<Key, List<Optional<String>>> values() {
        Map<Key, List<Optional<String>>> values = new EnumMap<>(Key.class);
        Stream.of(Key.SITES, Key.LINKS, Key.EXISTING, Key.KEEP_OUT, Key.WITHIN, Key.TERRAIN, Key.SUBSET_FILE)
                .forEach(key -> values.put(key, block.optional(key, Block::fileName)));
        Stream.of(
                        Key.GATEWAYS,
                        Key.ROOT,
                        Key.SUBSET,
                        Key.COLUMNS,
                        Key.LAT,
                        Key.LON,
                        Key.INSTANCE,
                        Key.SHEET,
                        Key.LAYER,
                        Key.CRS)
                .forEach(key -> values.put(key, block.optional(key, text -> text)));
        Stream.of(Key.DISTINCT_GATEWAYS, Key.NO_FORWARDING)
                .forEach(key -> values.put(
                        key,
                        block.flags(key).stream()
                                .map(flag -> Optional.of(flag.toString()))
                                .toList()));
        Stream.of(Key.HEIGHT, Key.RELAY_HEIGHT)
                .forEach(key -> values.put(key, block.get(key, text -> Optional.of(checked(text, Values::height)))));
        values.put(Key.FREQUENCY, block.optional(Key.FREQUENCY, text -> checked(text, Values::frequency)));
        values.put(Key.DECIMAL, block.optional(Key.DECIMAL, text -> Block.oneOf(text, List.of("point", "comma"))));
        values.put(Key.ENCODING, block.optional(Key.ENCODING, SurroundingsCrossing::encoding));
        values.put(Key.RANDOM_SITES, block.optional(Key.RANDOM_SITES, SurroundingsCrossing::siteCount));
        values.put(
                Key.REQUIREMENTS,
                block.get(
                        Key.REQUIREMENTS,
                        text -> Optional.of(text)
                                .filter(SurroundingsCrossing::namesFile)
                                .map(Block::fileName)));
        // Here "none" is a value: it numbers the points.
        values.put(Key.ID, block.has(Key.ID) ? block.get(Key.ID, Optional::of) : List.of(Optional.empty()));
        return values;
    }

    private static List<Choice> crossed(Map<Key, List<Optional<String>>> values) {
        List<Choice> choices = List.of(new Choice(Map.of()));
        for (Map.Entry<Key, List<Optional<String>>> entry : values.entrySet()) {
            ExperimentPlan.requireFewEnough(
                    (long) choices.size() * entry.getValue().size());
            List<Choice> longer = new ArrayList<>();
            for (Choice choice : choices) {
                for (Optional<String> value : entry.getValue()) {
                    Map<Key, String> texts = new HashMap<>(choice.texts());
                    value.ifPresent(text -> texts.put(entry.getKey(), text));
                    longer.add(new Choice(texts));
                }
            }
            choices = longer;
        }
        return choices;
    }

    private static Ground ground(Choice choice) {
        return new Ground(
                choice.text(Key.KEEP_OUT),
                choice.text(Key.WITHIN),
                choice.list(Key.TERRAIN),
                choice.value(Key.HEIGHT, Values::height),
                choice.value(Key.RELAY_HEIGHT, Values::height),
                choice.value(Key.FREQUENCY, Values::frequency));
    }

    private static Reading reading(Choice choice) {
        return new Reading(
                choice.list(Key.COLUMNS),
                choice.text(Key.LAT),
                choice.text(Key.LON),
                choice.text(Key.ID),
                Stream.of(Key.INSTANCE, Key.SHEET, Key.LAYER)
                        .flatMap(key -> Stream.ofNullable(choice.text(key)))
                        .findFirst()
                        .orElse(null),
                choice.text(Key.CRS),
                choice.text(Key.DECIMAL),
                choice.text(Key.ENCODING));
    }

    private static String checked(String text, Consumer<String> parser) {
        parser.accept(text);
        return text;
    }

    private static String encoding(String name) {
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException unknown) {
            throw new InvalidProblemException(Text.quote(name) + " is no known code page");
        }
    }

    private static String siteCount(String text) {
        if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > Limits.MAX_SITES) {
            throw new InvalidProblemException(Text.quote(text) + " is not a number from 1 to " + Limits.MAX_SITES);
        }
        return text;
    }
}
