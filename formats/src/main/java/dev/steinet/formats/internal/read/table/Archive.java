package dev.steinet.formats.internal.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A KMZ, xlsx or other zip file whose contents were measured, by unpacking them, and found within the limit. */
public final class Archive {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String RELATIONS = "_rels/.rels";
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private final Source source;
    private final byte[] bytes;
    private final List<String> names = new ArrayList<>();
    private byte @Nullable [] workbook;

    public Archive(Source source) {
        this.source = source;
        bytes = source.readBytes(stream -> stream.readNBytes(Limits.MAX_ARCHIVE_BYTES + 1));
        if (bytes.length > Limits.MAX_ARCHIVE_BYTES) {
            throw source.error("is larger than the limit of " + (Limits.MAX_ARCHIVE_BYTES >> 20) + " MB for archives");
        }
        var unused = withZip(zip -> {
            long unpacked = 0;
            byte[] buffer = new byte[BUFFER_BYTES];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                names.add(entry.getName());
                try (InputStream content = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = content.read(buffer)) {
                        unpacked += read;
                        if (unpacked > Limits.MAX_UNPACKED_BYTES) {
                            throw source.error(
                                    "unpacks to more than the limit of " + (Limits.MAX_UNPACKED_BYTES >> 20) + " MB");
                        }
                    }
                }
            }
            return unpacked;
        });
    }

    public static boolean matches(Source source) {
        byte[] head = source.firstBytes();
        return head.length > 3 && head[0] == 'P' && head[1] == 'K' && (head[2] == 3 || head[2] == 5);
    }

    public boolean isWorkbook() {
        return names.contains("[Content_Types].xml");
    }

    /** Opens the workbook. The library knows neither the strict kind nor dates as text, so those are respelled. */
    InputStream open() {
        if (workbook == null) {
            boolean unusual = names.stream()
                    .filter(name -> name.equals(RELATIONS) || name.contains("worksheets/"))
                    .map(name -> new String(entry(name).bytes(), ISO_8859_1))
                    .anyMatch(text -> text.contains(STRICT) || text.contains(" t=\"d\""));
            workbook = unusual ? withZip(this::respelled) : bytes;
        }
        return new ByteArrayInputStream(workbook);
    }

    /** Returns the entries with an extension, without the copies that macOS adds. */
    public List<String> named(String extension) {
        return names.stream()
                .filter(name -> Text.extension(name).equals(extension) && !name.startsWith("__MACOSX/"))
                .toList();
    }

    public Source entry(String name) {
        return withZip(zip -> Source.of(source.name() + "!" + name, zip.getInputStream(zip.getEntry(name))));
    }

    /** Returns the main document of a KMZ file. */
    public Source kml() {
        List<String> documents = named("kml");
        if (documents.size() != 1 && !documents.contains("doc.kml")) {
            throw source.error(
                    documents.isEmpty()
                            ? "is an archive, but holds no KML, workbook, Shapefile or GeoPackage; unpack it, or save it as xlsx or CSV"
                            : "holds several KML files and no doc.kml; unpack the one to read");
        }
        return entry(documents.size() == 1 ? documents.get(0) : "doc.kml");
    }

    private byte[] respelled(ZipFile zip) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(1);
            for (String name : new LinkedHashSet<>(names)) {
                out.putNextEntry(new ZipEntry(name));
                out.write(new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), ISO_8859_1)
                        .replace(STRICT, "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                        .replaceAll("(<(?:\\w+:)?c [^<>]*t=\")d\"", "$1str\"")
                        .getBytes(ISO_8859_1));
            }
        }
        return copy.toByteArray();
    }

    private <T> T withZip(Source.Parser<ZipFile, T> parser) {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            return parser.parse(zip);
        } catch (IOException | IllegalArgumentException damaged) {
            throw source.error("is a damaged or encrypted archive");
        }
    }
}
