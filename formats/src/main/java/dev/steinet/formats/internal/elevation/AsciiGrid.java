package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** An ESRI ASCII grid: named numbers, and then the heights, row by row from the north. */
record AsciiGrid(GridFile file, Lattice lattice, Legend legend, int headerWords) implements Grid {
    private static final Set<String> KEYS = Set.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final Pattern START =
            Pattern.compile("(?i)(\u00ef\u00bb\u00bf)?\\s*(" + String.join("|", KEYS) + ")\\s");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    static boolean matches(String head) {
        return START.matcher(head).lookingAt();
    }

    static AsciiGrid open(GridFile file) {
        Map<String, Double> header = new HashMap<>();
        var unused = file.read(stream -> {
            Words words = new Words(file, stream);
            for (String key = words.key(); KEYS.contains(key); key = words.key()) {
                if (header.put(key, words.number()) != null) {
                    throw words.error("the header has " + key + " twice");
                }
            }
            return words;
        });
        ToDoubleFunction<List<String>> value = keys -> keys.stream()
                .filter(header::containsKey)
                .mapToDouble(header::get)
                .findFirst()
                .orElseThrow(() -> file.error("is an ESRI ASCII grid without " + keys.get(0) + " in its header"));
        double stepX = value.applyAsDouble(List.of("cellsize", "dx"));
        double stepY = value.applyAsDouble(List.of("cellsize", "dy"));
        int rows = (int) value.applyAsDouble(List.of("nrows"));
        if (!(stepX > 0 && stepY > 0)) {
            throw file.error("has cells whose size is not positive");
        }
        Lattice lattice = new Lattice(
                (int) value.applyAsDouble(List.of("ncols")),
                rows,
                value.applyAsDouble(List.of("xllcorner", "xllcenter"))
                        + (header.containsKey("xllcorner") ? stepX / 2 : 0),
                value.applyAsDouble(List.of("yllcorner", "yllcenter"))
                        + stepY * (rows - (header.containsKey("yllcorner") ? 0.5 : 1)),
                stepX,
                -stepY);
        return new AsciiGrid(
                file,
                lattice.checked(file.name()),
                Legend.of(Crs.UNKNOWN, header.getOrDefault("nodata_value", Double.NaN))
                        .with(file),
                2 * header.size());
    }

    @Override
    public String format() {
        return "ESRI ASCII grid";
    }

    /** It counts all the words, since one too many or too few anywhere shifts every later height. */
    @Override
    public void read(Window window, Sink sink) {
        var unused = file.read(stream -> {
            Words words = new Words(file, stream);
            words.skip(headerWords + (long) window.top() * lattice.columns());
            for (int row = window.top(); row < window.bottom(); row++) {
                words.skip(window.left());
                for (int column = window.left(); column < window.right(); column++) {
                    sink.put(column, row, words.number());
                }
                words.skip(lattice.columns() - window.right());
            }
            words.skip((long) (lattice.rows() - window.bottom()) * lattice.columns());
            if (words.advance()) {
                throw words.error("there are more heights than ncols times nrows");
            }
            return words;
        });
    }

    /** What stands between spaces, without a string for each. */
    private static final class Words {
        private static final int LONGEST = 400;

        private final GridFile file;
        private final InputStream stream;
        private final byte[] buffer = new byte[1 << 16];
        private final char[] word = new char[LONGEST];
        private int length;
        private int at;
        private int filled;
        private long line = 1;

        Words(GridFile file, InputStream stream) {
            this.file = file;
            this.stream = stream;
        }

        boolean advance() throws IOException {
            length = 0;
            for (; at < filled || fill(); at++) {
                int next = buffer[at] & 0xff;
                if (next > ' ' && length < LONGEST) {
                    word[length++] = (char) next;
                } else if (next > ' ') {
                    throw error("expected a height, not " + Text.quote(text()));
                } else if (length > 0) {
                    break;
                } else if (next == '\n') {
                    line++;
                }
            }
            return length > 0;
        }

        void skip(long words) throws IOException {
            for (long word = 0; word < words; word++) {
                if (!advance()) {
                    throw error("there are fewer heights than ncols times nrows; the file may be cut short");
                }
            }
        }

        /** A byte-order mark is no part of it. */
        String key() throws IOException {
            return advance() ? text().replaceFirst("^\\P{ASCII}+", "").toLowerCase(Locale.ROOT) : "";
        }

        double number() throws IOException {
            skip(1);
            String text = text();
            if (NUMBER.matcher(text).matches()) {
                return Double.parseDouble(text.replace(',', '.'));
            }
            if (!text.matches("(?i)[-+]?(nan|inf|null|\\*)")) {
                throw error("expected a number, not " + Text.quote(text));
            }
            return Double.NaN;
        }

        InputException error(String cause) {
            return new InputException(file.name(), line, cause);
        }

        private String text() {
            return new String(word, 0, length);
        }

        private boolean fill() throws IOException {
            at = 0;
            filled = Math.max(0, stream.read(buffer));
            return filled > 0;
        }
    }
}
