package dev.steinet.formats.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A path that may end in {@code #NAME}, to pick a layer, a sheet, an instance or a list of the file before it. */
public record PartOfFile(Path file, Optional<String> name) {
    /** A file whose own name has that mark comes first. */
    public static PartOfFile of(Path path) {
        String text = path.toString();
        for (int mark = text.indexOf('#', 1); mark > 0 && !Files.exists(path); mark = text.indexOf('#', mark + 1)) {
            Path file = path.getFileSystem().getPath(text.substring(0, mark));
            if (Files.isRegularFile(file)) {
                return new PartOfFile(file, Optional.of(text.substring(mark + 1)));
            }
        }
        return new PartOfFile(path, Optional.empty());
    }
}
