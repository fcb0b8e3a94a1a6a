package dev.steinet.cli.internal.option;

import dev.steinet.formats.InputFile;
import dev.steinet.formats.ResultWriter;
import dev.steinet.formats.options.ProblemOption;
import dev.steinet.formats.options.ProblemReader;
import dev.steinet.model.InvalidProblemException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that one command reads, and what their readers remark on them. */
public final class InputFiles implements ProblemReader.Origin {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final InputStream standardInput;
    private final List<Path> opened = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public InputFiles(InputStream standardInput) {
        this.standardInput = standardInput;
    }

    /** Opens a file, or standard input for {@code -}. */
    @Override
    public InputFile open(String name) {
        Path file = Path.of(name);
        boolean piped = file.equals(STANDARD_INPUT);
        if (piped && opened.contains(file)) {
            throw new InvalidProblemException("only one input can be - (standard input)");
        }
        opened.add(file);
        return (piped ? InputFile.of("standard input", standardInput) : InputFile.of(file))
                .withNotes(notes::add)
                .withWarnings(warnings::add);
    }

    @Override
    public Path locate(String name) {
        Path file = Path.of(name);
        if (file.equals(STANDARD_INPUT)) {
            throw new InvalidProblemException("terrain cannot come from - (standard input); name a file");
        }
        opened.add(file);
        return file;
    }

    @Override
    public String nameOf(ProblemOption<?> option) {
        return ProblemOption.flag(option.name());
    }

    /** Refuses an output that cannot be written, or that would replace one of these files. */
    public void requireWritable(Path output) {
        ResultWriter.requireWritable(output, opened);
    }

    List<String> notes() {
        return notes;
    }

    List<String> warnings() {
        return warnings;
    }
}
