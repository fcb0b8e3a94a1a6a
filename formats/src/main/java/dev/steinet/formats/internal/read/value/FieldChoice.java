package dev.steinet.formats.internal.read.value;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Picks the column of a field: the one that the user names, or else by a rule. */
public record FieldChoice(Source source, ReadOptions options, Remarks remarks) {
    /** Returns nothing if the user says that there is none. A file that lacks the named column goes by the rule. */
    public Optional<String> pick(Field field, List<String> names, Supplier<Optional<String>> rule) {
        String named = options.fields().get(field);
        if (named == null) {
            return rule.get();
        }
        if (named.equalsIgnoreCase(Field.NONE)) {
            return Optional.empty();
        }
        return names.stream()
                .filter(name -> Names.same(name, named))
                .findFirst()
                .or(() -> {
                    remarks.note(source, 0, "has no column " + Text.quote(named) + " for " + field.option(named));
                    return rule.get();
                });
    }

    /** As {@link #pick}, by the rule of the only name that fits, or the one that is the field's own word. It refuses a tie. */
    public Optional<String> pickFitting(Field field, List<String> names, Predicate<String> fits) {
        return pickFitting(field, names, fits, Comparator.comparing(any -> true));
    }

    /** As the other {@code pickFitting}, among the names that come first in an order. */
    public Optional<String> pickFitting(
            Field field, List<String> names, Predicate<String> fits, Comparator<String> preference) {
        return pick(field, names, () -> best(field, names.stream().filter(fits).toList(), preference));
    }

    private Optional<String> best(Field field, List<String> names, Comparator<String> preference) {
        Comparator<String> order = preference.thenComparing(
                name -> !Names.same(name, Text.kebab(field).replace("node-", "")));
        List<String> best = names.stream()
                .filter(name -> order.compare(name, Collections.min(names, order)) == 0)
                .toList();
        if (best.size() > 1) {
            throw source.error("the " + Text.kebab(field) + " may be in any of " + Names.list(best) + "; name one with "
                    + field.option("COLUMN"));
        }
        return best.stream().findFirst();
    }

    /** Tells of columns that look like a field and are not taken, unless the user has spoken. */
    public void passOver(Field field, List<String> names, boolean warns) {
        if (!names.isEmpty() && !options.fields().containsKey(field)) {
            String remark = "passed over " + Names.list(names) + " as no "
                    + Text.kebab(field).replace('-', ' ') + "; " + field.option("COLUMN") + " takes a column";
            if (warns) {
                remarks.warn(source, 0, remark);
            } else {
                remarks.note(source, 0, remark);
            }
        }
    }
}
