package dev.steinet.benchmarks.internal.plan;

import static java.util.function.Predicate.not;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import dev.steinet.model.InvalidProblemException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** An entry of a plan together with the keys that it inherits: the values to cross, as text. */
record Block(Source source, int line, Map<String, List<Value>> values) {
    private static final Pattern WHOLE_OR_SPAN = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");

    record Value(String text, int line) {}

    boolean has(Key key) {
        return values.containsKey(key.name());
    }

    /** Returns the key's values or its default; a value that the parser rejects is an error at its line. */
    <T> List<T> get(Key key, Function<String, T> parser) {
        List<Value> given = values.get(key.name());
        if (given == null) {
            return List.of(parser.apply(key.fallback().orElseThrow(() -> error(key.name() + " is missing"))));
        }
        return given.stream().map(value -> parse(key, value, parser)).distinct().toList();
    }

    /** As {@link #get}, where {@code none} stands for no value. */
    <T> List<Optional<T>> optional(Key key, Function<String, T> parser) {
        return get(
                key,
                text -> Optional.of(text).filter(not("none"::equalsIgnoreCase)).map(parser));
    }

    /** Returns whole numbers, where {@code 1..3} stands for 1, 2 and 3. */
    List<Long> wholes(Key key, long least, long most) {
        return get(key, text -> span(text, least, most)).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    List<Integer> counts(Key key, int most) {
        return wholes(key, 1, most).stream().map(Long::intValue).toList();
    }

    InputException error(String cause) {
        return source.error(line, cause);
    }

    private <T> T parse(Key key, Value value, Function<String, T> parser) {
        try {
            return parser.apply(value.text());
        } catch (InvalidProblemException invalid) {
            throw source.error(value.line(), key.name() + ": " + invalid.getMessage());
        }
    }

    private static List<Long> span(String text, long least, long most) {
        Matcher form = WHOLE_OR_SPAN.matcher(text);
        if (!form.matches()) {
            throw new InvalidProblemException(Text.quote(text) + " is not a whole number or a span such as 1..5");
        }
        long first = Long.parseLong(form.group(1));
        long last = form.group(2) == null ? first : Long.parseLong(form.group(2));
        if (first > last) {
            throw new InvalidProblemException(text + " is empty");
        }
        if (first < least || last > most) {
            throw new InvalidProblemException(text + " is not from " + least + " to " + most);
        }
        ExperimentPlan.requireFewEnough(last - first + 1);
        return LongStream.rangeClosed(first, last).boxed().toList();
    }
}
