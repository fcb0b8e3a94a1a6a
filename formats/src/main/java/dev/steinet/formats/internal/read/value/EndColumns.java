package dev.steinet.formats.internal.read.value;

import dev.steinet.formats.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the two ends of a link or an edge among the names of a header. */
public final class EndColumns {
    private static final Set<String> FIRST =
            Words.keys("from source src tx start origin sender transmitter local a u 1");
    private static final Set<String> SECOND =
            Words.keys("to target destination dest dst rx end receiver remote b z v 2");
    private static final Set<String> THINGS =
            Words.keys("endpoint end point vertex router host tower pole mast gateway city");

    private EndColumns() {}

    /** Returns columns with the usual names, or else twins such as tx_site and rx_site, or Node A and Node B. */
    public static Optional<List<Integer>> of(TableRow header) {
        return usual(header).or(() -> twins(header));
    }

    public static Optional<List<Integer>> usual(TableRow header) {
        return Names.column(header, Names.FIRST_END)
                .flatMap(first -> Names.column(header, Names.SECOND_END).map(second -> List.of(first, second)));
    }

    private static Optional<List<Integer>> twins(TableRow header) {
        List<Optional<String>> seconds =
                header.cells().stream().map(name -> stem(name, SECOND)).toList();
        return IntStream.range(0, seconds.size())
                .boxed()
                .flatMap(first -> stem(header.cell(first), FIRST).stream()
                        .map(stem -> seconds.indexOf(Optional.of(stem)))
                        .filter(second -> second >= 0 && !second.equals(first))
                        .map(second -> List.of(first, second)))
                .findFirst();
    }

    /** Returns a name without its one mark of an end, if the rest names a thing, or the mark is a word. */
    private static Optional<String> stem(String name, Set<String> marks) {
        List<String> words = new ArrayList<>(Words.of(name.replaceFirst("(?<=\\p{L})(?=\\d$)", " ")));
        Optional<String> mark = words.stream().filter(marks::contains).reduce((earlier, later) -> later);
        return mark.filter(words::remove)
                .filter(found -> words.isEmpty()
                        ? found.length() > 1
                        : words.stream().allMatch(word -> Names.isIdLike(word) || THINGS.contains(word)))
                .map(found -> String.join("", words));
    }
}
