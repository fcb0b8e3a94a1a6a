package dev.steinet.formats.internal.read.zones;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Reads the well-known text of polygons, wherever it stands in a table or a text. Its brackets say where it ends, so
 * neither delimiters nor quotes matter, and it may run over lines.
 */
final class WktZones {
    private static final Pattern START = Pattern.compile(
            "(?i)(?:SRID=(\\d{1,6});\\s{0,9})?\\b(((?:MULTI)?POLYGON|GEOMETRYCOLLECTION|(?:MULTI)?(?:POINT|LINESTRING)|CURVEPOLYGON|MULTISURFACE)\\s{0,9}(?:ZM?|M)?\\s{0,9}\\((?=\\s{0,99}[-+.\\d(]|\\s{0,99}[A-Z]{4,20}[\\sZM]{0,9}\\())");

    private final Source source;
    private final Shapes shapes;
    private Crs crs = Crs.UNKNOWN;

    WktZones(Source source) {
        this.source = source;
        shapes = new Shapes(source);
    }

    Layer readSheet(Optional<String> name) {
        Table.read(source, row -> false, name, true)
                .forEachRow(row -> row.cells().forEach(cell -> scan(cell, row.line())));
        return finish();
    }

    Layer readText() {
        scan(source.readText(reader -> reader.lines().collect(Collectors.joining("\n"))), 1);
        return finish();
    }

    private Layer finish() {
        return shapes.finish(
                "WKT",
                crs.equals(Crs.UNKNOWN)
                        ? source.sibling("prj")
                                .map(prj -> Crs.named(prj.head()))
                                .orElse(crs)
                        : crs);
    }

    private void scan(String text, long firstLine) {
        Matcher start = START.matcher(text);
        long line = firstLine;
        for (int counted = 0, end = 0; start.find(end); counted = start.start()) {
            line += text.substring(counted, start.start())
                    .chars()
                    .filter(character -> character == '\n')
                    .count();
            end = endOf(text, start.end(), line);
            if (start.group(1) != null) {
                declare(Crs.named("EPSG:" + start.group(1)), line);
            }
            add(text.substring(start.start(2), end), line);
        }
    }

    private void declare(Crs named, long line) {
        if (!crs.equals(Crs.UNKNOWN) && !crs.equals(named)) {
            throw source.error(line, "the polygon has another SRID than the first");
        }
        crs = named;
    }

    private int endOf(String text, int afterBracket, long line) {
        int at = afterBracket;
        for (int depth = 1; depth > 0; at++) {
            if (at == text.length() || depth > Limits.MAX_NESTING) {
                throw source.error(
                        line, "the brackets of the WKT do not close; a spreadsheet may have cut the cell short");
            }
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
        }
        return at;
    }

    private void add(String wkt, long line) {
        if (wkt.toUpperCase(Locale.ROOT).contains("CURVE")) {
            throw source.error(line, Layer.CURVED);
        }
        // Without curves, a surface is a polygon.
        String straight = wkt.matches("(?is)MULTISURFACE.*")
                ? wkt.replaceAll("(?i)POLYGON\\s*+(ZM?|M)?", "").replaceFirst("(?i)SURFACE", "POLYGON")
                : wkt;
        WKTReader reader = new WKTReader(Shapes.FACTORY);
        reader.setFixStructure(true);
        try {
            shapes.add(line, reader.read(straight));
        } catch (ParseException | IllegalArgumentException malformed) {
            throw source.error(
                    line,
                    "malformed WKT: "
                            + Text.quote(String.valueOf(malformed.getMessage()).replaceFirst(" \\(line \\d+\\)", "")));
        }
    }
}
