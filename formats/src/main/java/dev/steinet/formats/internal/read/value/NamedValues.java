package dev.steinet.formats.internal.read.value;

import dev.steinet.model.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The named values of one row, JSON object, node or feature, as text. A name that is not known is empty. */
public record NamedValues(long line, List<String> names, List<String> values) {
    private static final List<String> TAG_COLUMNS = List.of("tags", "other_tags");
    private static final Pattern TAG = Pattern.compile(
            "[\"']([^\"']{1,100})[\"']\\s{0,9}(?:=>|:)\\s{0,9}(\"[^\"]{0,100}\"|'[^']{0,100}'|[\\d.]{1,20})");

    public static NamedValues none(long line) {
        return new NamedValues(line, List.of(), List.of());
    }

    public static NamedValues of(long line, Map<String, String> values) {
        return new NamedValues(line, List.copyOf(values.keySet()), List.copyOf(values.values()));
    }

    /** Returns each name that any of the items has, in the order of their first use. */
    public static List<String> namesOf(Stream<NamedValues> items) {
        return items.flatMap(item -> item.names.stream()).distinct().toList();
    }

    /** Returns a value, which is empty if there is no such column. */
    public String value(int column) {
        return column >= 0 && column < values.size() ? values.get(column) : "";
    }

    /** Returns the value of this name, or else of one that differs only in case, accents or punctuation. */
    public Optional<String> get(String name) {
        return Optional.of(value(names.indexOf(name)))
                .filter(value -> !value.isBlank())
                .or(() -> first(other -> Names.same(name, other)));
    }

    /** Returns the first value that is not blank and whose name passes the test. */
    public Optional<String> first(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> !value(column).isBlank() && test.test(names.get(column)))
                .mapToObj(this::value)
                .findFirst();
    }

    /** Adds OpenStreetMap's tags, which exports pack into one cell, under names such as {@code tags.height}. */
    public NamedValues withTagsSpread() {
        NamedValues spread = this;
        for (String column : TAG_COLUMNS) {
            for (Matcher tag = TAG.matcher(value(names.indexOf(column)));
                    spread.names.size() < Limits.MAX_COLUMNS && tag.find(); ) {
                spread = spread.with("tags." + tag.group(1), tag.group(2).replaceFirst("(?s)^[\"'](.*).$", "$1"));
            }
        }
        return spread;
    }

    public NamedValues with(String name, String value) {
        return new NamedValues(
                line,
                Stream.concat(names.stream(), Stream.of(name)).toList(),
                Stream.concat(IntStream.range(0, names.size()).mapToObj(this::value), Stream.of(value))
                        .toList());
    }

    public NamedValues without(String name) {
        return names.contains(name) ? only(Names.matching(names, other -> !other.equals(name))) : this;
    }

    public NamedValues only(List<Integer> columns) {
        return columns.isEmpty()
                ? none(line)
                : new NamedValues(
                        line,
                        columns.stream().map(names::get).toList(),
                        columns.stream().map(this::value).toList());
    }
}
