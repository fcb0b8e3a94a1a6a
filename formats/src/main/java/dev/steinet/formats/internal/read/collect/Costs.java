package dev.steinet.formats.internal.read.collect;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Words;
import dev.steinet.formats.model.InputException;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the costs of one graph's edges, which may carry a unit or a currency. */
public final class Costs {
    private static final Set<String> WORDS = Words.keys("""
            cost costs c weight w length len distance dist price value kosten länge gewicht coût costo coste distancia longueur
            стоимость вес длина 成本 权重 距离 长度""");
    private static final Pattern WITH_UNIT = Pattern.compile(
            "([A-Z]{0,3}\\p{Sc}|\\p{L}{1,4}\\.?)?\\h*([-+]?[\\d.,'’\\h]*\\d)(?:[.,][-–—])?\\h*([A-Z]{0,3}\\p{Sc}|\\p{L}{1,12}\\.?)?");
    private static final Set<String> PRICE_WORDS = Words.keys(
            "cost costs price kosten preis coût prix costo coste custo precio preço prezzo prijs стоимость цена 成本 价格");
    private static final Pattern CURRENCY =
            Pattern.compile("[a-z]{0,3}\\p{Sc}|euros?|dollars?|руб|元|円|kr|zł|kč|fr|sfr|rs|rp|rm|lei");
    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    private final Source source;
    private final NumberReader numbers;
    private @Nullable String unit;

    public Costs(Source source, NumberReader numbers) {
        this.source = source;
        this.numbers = numbers;
    }

    /** Returns the one name that means a cost, if any does; "cost" and then "weight" win over the others. */
    public static Optional<Integer> column(Source source, long line, List<String> names) {
        List<Integer> costs = Names.matching(names, name -> isName(name) && !Names.isLabel(name));
        Optional<Integer> plain = Stream.of("cost", "weight")
                .flatMap(key -> costs.stream()
                        .filter(column -> Words.key(names.get(column)).equals(key)))
                .findFirst();
        if (plain.isEmpty() && costs.size() > 1) {
            throw source.error(
                    line,
                    "name one column cost, or pick one with " + Field.COST.option("COLUMN") + "; there are "
                            + Names.list(costs.stream().map(names::get).toList()));
        }
        return plain.or(() -> costs.stream().findFirst());
    }

    public static boolean isName(String name) {
        return Words.of(name).stream().anyMatch(WORDS::contains);
    }

    /** Tells whether a name has a word for money, which a length or a weight is not. */
    public static boolean hasPriceWord(String name) {
        return Words.of(name).stream().anyMatch(PRICE_WORDS::contains);
    }

    /** Tells whether a name is that of an amount of money, which "Cost Center" is not. */
    public static boolean isPriceName(String name) {
        return hasPriceWord(name) && !Names.isLabel(name);
    }

    public static boolean isCost(String cell) {
        return TableRow.isNumeric(cell) || split(cell).isPresent();
    }

    public void observe(String cell) {
        numbers.observe(split(cell).map(Map.Entry::getKey).orElse(cell));
    }

    /** Returns a cost in the unit of the first that has one. */
    public double read(long line, String cell) {
        Optional<Map.Entry<String, String>> parts = split(cell);
        if (parts.isEmpty()) {
            return numbers.read(line, "the cost", cell);
        }
        String own = parts.get().getValue();
        String first = Objects.requireNonNullElse(unit, own);
        unit = first;
        double value = numbers.read(line, "the cost", parts.get().getKey());
        if (own.equals(first)) {
            return value;
        }
        Supplier<InputException> mixed =
                () -> source.error(line, "the cost is in " + quote(own) + ", but an earlier one in " + quote(first));
        return value
                * LengthUnits.ofWord(own).orElseThrow(mixed)
                / LengthUnits.ofWord(first).orElseThrow(mixed);
    }

    /** Returns the number and its unit. Other letters are a slip, or a factor such as k that must not be dropped. */
    private static Optional<Map.Entry<String, String>> split(String cell) {
        Matcher form = WITH_UNIT.matcher(cell);
        if (cell.length() > NumberReader.LONGEST_NUMBER || !form.matches()) {
            return Optional.empty();
        }
        List<String> units = Stream.of(form.group(1), form.group(3))
                .filter(Objects::nonNull)
                .map(unit -> unit.replace(".", "").toLowerCase(Locale.ROOT))
                .toList();
        boolean known = form.group(1) == null
                ? units.stream()
                        .anyMatch(unit -> isCurrency(unit)
                                || LengthUnits.ofWord(unit).isPresent()
                                || unit.matches("ms|s|min|h|db"))
                // An id such as RS12 is no price.
                : units.stream().allMatch(Costs::isCurrency) && !Character.isLetter(cell.charAt(form.start(2) - 1));
        return known ? Optional.of(Map.entry(form.group(2), units.get(units.size() - 1))) : Optional.empty();
    }

    private static boolean isCurrency(String unit) {
        return CURRENCY.matcher(unit).matches() || CURRENCY_CODES.contains(unit);
    }
}
