package dev.steinet.formats.internal.read.value;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the names of columns and properties by their {@link Words}. */
public final class Names {

    private static final int MOST_LISTED = 16;
    private static final Set<String> ID_WORDS = Words.keys("""
            id uid uuid identifier name nom nombre nome label node sensor mote device relay station site mark mac code
            codigo no nr number index naam navn namn nimi nazwa název bezeichnung имя название наименование назва номер
            名称 名稱 名前 编号 站名 이름 명칭""");

    private static final Set<String> TOTALS = Words.keys(
            "total totals grandtotal subtotal totale totaal sum suma summe somme gesamt average mean итого всего 合计 合計 总计");

    public static final Set<String> FIRST_END =
            Words.keys("u from source a id1 node1 sensor1 src fromnode fromid von desde откуда 起点");
    public static final Set<String> SECOND_END =
            Words.keys("v to target b id2 node2 sensor2 dst tonode toid nach hasta куда 终点");

    private static final Set<String> LABELS = Words.keys("""
            center centre centro code type class category id key account group band zone currency date year name dir direction""");

    private Names() {}

    public static boolean same(String name, String other) {
        return name.equalsIgnoreCase(other)
                || (!Words.key(name).isEmpty() && Words.key(name).equals(Words.key(other)));
    }

    /** Returns the first column of a header that has one of these keys. */
    public static Optional<Integer> column(TableRow header, Set<String> keys) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> keys.contains(Words.key(header.cell(column))))
                .boxed()
                .findFirst();
    }

    /** Returns the column that the user means by a name, or by a number from 1. */
    public static int resolve(Source source, long line, List<String> names, int width, String reference) {
        List<Integer> named =
                matching(names, name -> names.contains(reference) ? name.equals(reference) : same(name, reference));
        if (named.size() == 1) {
            return named.get(0);
        }
        if (named.isEmpty() && isColumnNumber(reference) && Integer.parseInt(reference) <= width) {
            return Integer.parseInt(reference) - 1;
        }
        throw source.error(
                line,
                (named.isEmpty() ? "there is no column " : "several columns are named ") + quote(reference)
                        + "; give a number from 1 to " + width + (names.isEmpty() ? "" : " or one of " + list(names)));
    }

    public static boolean isColumnNumber(String reference) {
        return reference.matches("[1-9]\\d{0,5}");
    }

    /** Returns the columns whose names pass a test. */
    public static <T> List<Integer> matching(List<T> names, Predicate<T> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }

    /** Tells whether a column of this name is likely to name its rows. */
    public static boolean isIdLike(String name) {
        String key = Words.key(name);
        List<String> words = Words.of(name);
        return name.equals("#")
                || ID_WORDS.contains(key)
                || ID_WORDS.stream().anyMatch(word -> key.equals(word + "id") || key.equals(word + "name"))
                || (words.size() == 2 && words.contains("id"));
    }

    /** Tells whether a column of this name promises ids, where "name" or "station" only suggests them. */
    public static boolean promisesIds(String name) {
        return Words.key(name).endsWith("id") || Words.of(name).contains("id");
    }

    /** Tells whether a name such as "Cost Center" or "range type" is that of a label, and not of the amount in it. */
    public static boolean isLabel(String name) {
        return Words.of(name).stream().anyMatch(LABELS::contains);
    }

    /** Tells whether a cell labels a row that sums up others. */
    public static boolean isTotal(String cell) {
        return TOTALS.contains(Words.key(cell));
    }

    /** Quotes the first few names for a message. */
    public static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Text::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
