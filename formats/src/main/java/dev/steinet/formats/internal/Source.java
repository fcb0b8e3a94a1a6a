package dev.steinet.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import dev.steinet.model.Limits;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read any number of times, and the one place where bytes become text. Every failure is an
 * {@link InputException}. Thread-safe.
 */
public final class Source {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int HEAD_LENGTH = 8192;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Reads an open stream or reader. */
    @FunctionalInterface
    public interface Parser<I, T> {
        T parse(I input) throws IOException;
    }

    /** Reads an open text. */
    @FunctionalInterface
    public interface TextVisitor {
        void visit(BufferedReader reader) throws IOException;
    }

    private interface Opener {
        InputStream open() throws IOException;
    }

    private record Decoding(Charset charset, boolean guessed, long strayLine) {}

    private final String name;
    private final Opener opener;
    private final @Nullable Path file;
    private final Optional<String> part;
    private volatile @Nullable Decoding decoding;

    private Source(String name, @Nullable Path file, Opener opener, Optional<String> part) {
        this.part = part;
        this.file = file;
        this.name = name;
        this.opener = opener;
    }

    /** Takes a path that may name a {@linkplain PartOfFile part} of its file. */
    public static Source of(Path path) {
        PartOfFile picked = PartOfFile.of(path);
        Path file = picked.file();
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(name, "is a folder, not a file");
            }
            if (!Files.isRegularFile(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return of(name, pipe);
                }
            }
            requireWithinLimit(name, Files.size(file));
            return new Source(name, file, () -> Files.newInputStream(file), picked.name());
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public static Source of(String name, InputStream stream) {
        List<byte[]> chunks = new ArrayList<>();
        try {
            long size = 0;
            for (byte[] chunk = stream.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = stream.readNBytes(CHUNK_BYTES)) {
                size += chunk.length;
                requireWithinLimit(name, size);
                if (size > Runtime.getRuntime().maxMemory() / 2) {
                    throw new InputException(name, "is too large to hold in memory; save it as a file, and name that");
                }
                chunks.add(chunk);
            }
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
        return new Source(
                name,
                null,
                () -> new SequenceInputStream(Collections.enumeration(
                        chunks.stream().map(ByteArrayInputStream::new).toList())),
                Optional.empty());
    }

    public static Source of(String name, byte[] bytes) {
        return of(name, new ByteArrayInputStream(bytes));
    }

    public static Source of(String name, String text) {
        return of(name, text.getBytes(UTF_8));
    }

    /** Returns this input with the encoding to use unless it is Unicode. */
    public Source withEncoding(Charset encoding) {
        Source encoded = new Source(name, file, opener, part);
        Charset charset = Encodings.marked(firstBytes())
                .orElseGet(() -> Utf8Census.of(this).strays() == 0 ? UTF_8 : encoding);
        encoded.decoding = new Decoding(charset, false, 0);
        return encoded;
    }

    /** Tells whether there is a file, not empty, whose name is this one's and a suffix. */
    public boolean hasContentBeside(String suffix) {
        return file != null && Path.of(file + suffix).toFile().length() > 0;
    }

    /** Returns the file beside this one that has another extension, in lower or upper case. */
    public Optional<Source> sibling(String extension) {
        return Stream.ofNullable(file)
                .flatMap(path -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                        .map(end -> path.resolveSibling(
                                String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + end)))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(Source::of);
    }

    /** Returns the layer, sheet, instance or list that the path named, and else one that an option names. */
    public Optional<String> partOr(Optional<String> ofOption) {
        return part.or(() -> ofOption);
    }

    public String name() {
        return name;
    }

    /** Returns an error at a line counted from 1, or at none for 0. */
    public InputException error(long line, String cause) {
        return new InputException(name, line, cause);
    }

    public InputException error(String cause) {
        return error(0, cause);
    }

    public byte[] firstBytes() {
        return readBytes(stream -> stream.readNBytes(HEAD_LENGTH));
    }

    public byte[] bytes() {
        return readBytes(InputStream::readAllBytes);
    }

    /** Returns the first few thousand characters. */
    public String head() {
        return readText(reader -> {
            char[] head = new char[HEAD_LENGTH];
            return new String(head, 0, Math.max(0, reader.read(head)));
        });
    }

    /** Tells whether text was read that is not Unicode and names no code page, so that Windows-1252 was assumed. */
    public boolean isEncodingGuessed() {
        Decoding used = decoding;
        return used != null && used.guessed();
    }

    /** Returns the line of the first byte that had to be replaced in text that was read as UTF-8, or 0. */
    public long strayLine() {
        Decoding used = decoding;
        return used == null ? 0 : used.strayLine();
    }

    public <T> T readBytes(Parser<InputStream, T> parser) {
        try (InputStream stream = opener.open()) {
            return parser.parse(stream);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Hands the parser the decoded text, without its byte-order mark. */
    public <T> T readText(Parser<BufferedReader, T> parser) {
        Charset encoding = decoding().charset();
        return readBytes(stream -> {
            BufferedReader reader = new BufferedReader(new InputStreamReader(stream, encoding));
            do {
                reader.mark(1);
            } while (reader.read() == BYTE_ORDER_MARK);
            reader.reset();
            return parser.parse(reader);
        });
    }

    /** As {@link #readText}, for a parser without a result. */
    public void visitText(TextVisitor visitor) {
        var unused = readText(reader -> {
            visitor.visit(reader);
            return reader;
        });
    }

    /** Visits each line that is not blank, stripped, with its number counted from 1. Any line end counts. */
    public void forEachLine(ObjIntConsumer<String> visitor) {
        visitLinesWhile((line, number) -> {
            visitor.accept(line, number);
            return true;
        });
    }

    /** As {@link #forEachLine}, for as long as the visitor returns true. */
    public void visitLinesWhile(BiPredicate<String, Integer> visitor) {
        visitText(reader -> {
            Lines lines = new Lines(this, reader);
            for (String line = lines.next(); line != null; line = lines.next()) {
                String stripped = Text.strip(line);
                if (!stripped.isEmpty() && !visitor.test(stripped, lines.number())) {
                    return;
                }
            }
        });
    }

    /** Runs a reader. Within the limits, one element of JSON, XML or a workbook can still outgrow the memory. */
    public <T> T withinMemory(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError tooLarge) {
            throw error("is too large for the memory; allow more with, for example, JAVA_OPTS=-Xmx8g");
        }
    }

    private Decoding decoding() {
        Decoding found = decoding;
        if (found == null) {
            found = detect();
            decoding = found;
        }
        return found;
    }

    private Decoding detect() {
        Optional<Charset> marked = Encodings.marked(firstBytes());
        if (marked.isPresent() && !marked.get().equals(UTF_8)) {
            return new Decoding(marked.get(), false, 0);
        }
        Utf8Census census = Utf8Census.of(this);
        Optional<Charset> declared = Encodings.declared(firstBytes());
        if (marked.isPresent() || census.strays() == 0 || (declared.isEmpty() && census.isMostlyValid())) {
            return new Decoding(UTF_8, false, census.firstStrayLine());
        }
        return new Decoding(declared.orElse(Encodings.WINDOWS), declared.isEmpty(), 0);
    }

    private static void requireWithinLimit(String name, long size) {
        if (size > Limits.MAX_FILE_BYTES) {
            throw new InputException(name, "is larger than the limit of " + (Limits.MAX_FILE_BYTES >> 20) + " MB");
        }
    }

    private static InputException unreadable(String name, IOException failure) {
        return new InputException(name, "cannot be read: " + Text.reason(failure));
    }
}
