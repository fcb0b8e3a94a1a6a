package dev.steinet.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a failure or a kill leaves the old one whole. */
public final class OutputFile {
    /** Writes a file's text, and leaves the writer open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    /**
     * Checks, before the work is done, that a file can be written. It leaves nothing behind.
     *
     * @throws InputException if it cannot, or if it is one of the inputs
     */
    public static void requireWritable(Path file, Collection<Path> inputs) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(file)) {
                for (Path named : inputs) {
                    Path input = PartOfFile.of(named).file();
                    if (Files.exists(input) && Files.isSameFile(file, input)) {
                        throw new IOException("it is an input of this run");
                    }
                }
                if (!Files.isWritable(file)) {
                    throw new IOException("it is read-only");
                }
            }
            if (!isDevice(file)) {
                Path target = target(file);
                Files.delete(Files.createFile(Files.exists(target) ? draft(target) : target));
            }
        } catch (IOException failure) {
            throw new InputException(file.toString(), "cannot be written: " + Text.reason(failure));
        }
    }

    /**
     * Writes UTF-8, keeping the permissions of a file that it replaces and any link that leads to it.
     *
     * @throws UncheckedIOException with a message for the user
     */
    public static void write(Path file, Content content) {
        try {
            if (isDevice(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    encode(content, device);
                }
            } else {
                replace(target(file), content);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(file + ": cannot be written: " + Text.reason(failure), failure);
        }
    }

    /** Writes UTF-8 to a stream, which it flushes and leaves open. */
    public static void write(OutputStream stream, Content content) {
        try {
            encode(content, stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = draft(target);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                encode(content, Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void encode(Content content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        content.writeTo(out);
        out.flush();
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path draft(Path target) {
        return target.resolveSibling(
                ".steinet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
