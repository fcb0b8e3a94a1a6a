package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.PartOfFile;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A file of heights, bare or packed, that is read as a stream and so may have any size.
 *
 * @param entry its name in a zip file, or empty
 */
record GridFile(Path path, String entry, boolean gzipped) {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 512;
    private static final int LONGEST_TEXT = 1 << 20;

    /** Returns the grids in a file, which it tells from the content; only an SRTM tile has nothing but its name. */
    static List<Grid> gridsIn(Path named) {
        PartOfFile part = PartOfFile.of(named);
        List<Grid> grids = gridsIn(part.file(), part.name());
        if (part.name().isPresent() && !grids.get(0).name().startsWith(part.file() + "!")) {
            throw new InputException(part.file().toString(), "has no layers to pick from");
        }
        return grids;
    }

    private static List<Grid> gridsIn(Path path, Optional<String> only) {
        if (Files.isDirectory(path)) {
            throw new InputException(path.toString(), "is a folder, not a file");
        }
        GridFile bare = new GridFile(path, "", false);
        String head = bare.head();
        if (GeoTiff.matches(head)) {
            return List.of(GeoTiff.open(bare));
        }
        if (!head.startsWith("PK\3\4")) {
            return List.of(new GridFile(path, "", head.startsWith("\37\213\10")).grid());
        }
        List<Grid> grids = bare.entries().stream()
                .filter(name -> Set.of("hgt", "asc", "tif", "tiff").contains(Text.extension(name))
                        && !name.startsWith("__MACOSX/"))
                .filter(name -> only.map(wanted -> name.matches("(?is)(.*/)?" + Pattern.quote(wanted) + "(\\.\\w+)?"))
                        .orElse(true))
                .map(name -> new GridFile(path, name, false).grid())
                .toList();
        if (grids.isEmpty()) {
            throw bare.error("is an archive, but holds no .hgt or .asc file"
                    + only.map(name -> " named " + Text.quote(name)).orElse(""));
        }
        return grids;
    }

    String name() {
        return entry.isEmpty() ? path.toString() : path + "!" + entry;
    }

    InputException error(String cause) {
        return new InputException(name(), cause);
    }

    <T> T read(Source.Parser<InputStream, T> parser) {
        try {
            if (entry.isEmpty()) {
                try (InputStream file = Files.newInputStream(path);
                        InputStream stream = new BufferedInputStream(
                                gzipped ? new GZIPInputStream(file, BUFFER_BYTES) : file, BUFFER_BYTES)) {
                    return parser.parse(stream);
                }
            }
            try (ZipFile zip = openZip()) {
                return parser.parse(new BufferedInputStream(zip.getInputStream(zip.getEntry(entry)), BUFFER_BYTES));
            }
        } catch (EOFException early) {
            throw error("is cut short");
        } catch (IOException failure) {
            throw error("cannot be read: " + Text.reason(failure));
        }
    }

    /** Returns the start of the text of a file beside this one, or nothing. */
    String textBeside(String extension, boolean appended) {
        return beside(extension, appended)
                .map(other -> other.start(LONGEST_TEXT))
                .orElse("");
    }

    /** Returns the file whose name has an extension, in lower or upper case, after this one's or in place of its last. */
    Optional<GridFile> beside(String extension, boolean appended) {
        String own = entry.isEmpty() ? String.valueOf(path.getFileName()) : entry;
        String stem = own.replaceFirst(appended ? "(?i)\\.gz$" : "(?i)(\\.[^./]*)?(\\.gz)?$", "");
        return Stream.of(stem + extension, stem + extension.toUpperCase(Locale.ROOT), own + extension)
                .filter(name -> entry.isEmpty()
                        ? Files.isRegularFile(path.resolveSibling(name))
                        : entries().contains(name))
                .map(name -> entry.isEmpty()
                        ? new GridFile(path.resolveSibling(name), "", false)
                        : new GridFile(path, name, false))
                .findFirst();
    }

    private Grid grid() {
        String head = head();
        if (GeoTiff.matches(head)) {
            throw error("is a packed GeoTIFF; unpack it");
        }
        if (AsciiGrid.matches(head)) {
            return AsciiGrid.open(this);
        }
        String own = entry.isEmpty() ? String.valueOf(path.getFileName()) : entry.substring(entry.lastIndexOf('/') + 1);
        if (own.toLowerCase(Locale.ROOT).contains(".hgt")) {
            return SrtmTile.open(this, own);
        }
        throw error(
                "is no GeoTIFF, ESRI ASCII grid or SRTM tile (.hgt); gdal_translate makes a GeoTIFF of most other grids");
    }

    private String head() {
        return start(HEAD_BYTES);
    }

    private String start(int bytes) {
        return read(stream -> new String(stream.readNBytes(bytes), StandardCharsets.ISO_8859_1));
    }

    private List<String> entries() {
        try (ZipFile zip = openZip()) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InputException(path.toString(), "is a damaged or encrypted archive");
        }
    }

    private ZipFile openZip() throws IOException {
        return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }
}
