package dev.steinet.formats.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits names into words, whatever their case, accents and punctuation. */
public final class Words {
    private static final int LONGEST_NAME = 200;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=[纬緯经經経]度)|(?<=[纬緯经經経]度)");

    private Words() {}

    /** Returns "Latitud_ETRS89 (°)" as latitud, etrs89. */
    public static List<String> of(String name) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return WORD_BREAK
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    public static String key(String name) {
        return String.join("", of(name));
    }

    /** Returns the keys of the words in a text. */
    public static Set<String> keys(String words) {
        return Pattern.compile("\\s+").splitAsStream(words).map(Words::key).collect(Collectors.toUnmodifiableSet());
    }
}
