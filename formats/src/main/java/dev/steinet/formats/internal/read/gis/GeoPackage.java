package dev.steinet.formats.internal.read.gis;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.text.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Reads a layer of a GeoPackage from a copy in memory, so that the file is neither locked nor changed. */
final class GeoPackage {
    private static final int JOURNAL_MODE_AT = 18;
    private static final int FLAGS_AT = 3;
    private static final int HEADER_BYTES = 8;
    private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);
    private static final int MULTI_SURFACE = 12;
    private static final int MOST_STEPS = 200_000_000;
    private static final String LAYERS = """
            SELECT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, definition
            FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY 1 LIMIT 10000""";

    private record Entry(String table, String column, String type, String code, String wkt) {}

    private GeoPackage() {}

    static Layer read(Source source, Optional<String> name, Layers.Shape shape) {
        if (source.hasContentBeside("-wal")) {
            throw source.error("has changes that are still in its -wal file; close it in the program that has it open");
        }
        byte[] bytes = source.bytes();
        // A database in memory cannot be in the mode with a write-ahead log.
        Arrays.fill(
                bytes, Math.min(bytes.length, JOURNAL_MODE_AT), Math.min(bytes.length, JOURNAL_MODE_AT + 2), (byte) 1);
        try (SQLiteConnection database = open(source);
                Statement statement = database.createStatement()) {
            database.deserialize("main", bytes);
            statement.execute("PRAGMA trusted_schema = OFF");
            // A view can be a query without an end.
            ProgressHandler.setHandler(database, MOST_STEPS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return 1;
                }
            });
            Entry layer = Layers.pick(
                    source,
                    entries(statement),
                    name,
                    Entry::table,
                    entry -> entry.type.replace("SURFACE", "POLYGON").contains(shape.name())
                            || entry.type.startsWith("GEOM"));
            return new Layer("GeoPackage layer " + quote(layer.table), crs(layer), features(source, statement, layer));
        } catch (SQLException damaged) {
            throw source.error("is SQLite, but not a readable GeoPackage");
        }
    }

    private static SQLiteConnection open(Source source) {
        try {
            return (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        } catch (SQLException | LinkageError unloadable) {
            throw source.error("is a GeoPackage, but SQLite cannot be loaded from the temp folder "
                    + System.getProperty("java.io.tmpdir"));
        }
    }

    private static List<Entry> entries(Statement statement) throws SQLException {
        List<Entry> entries = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery(LAYERS)) {
            while (rows.next()) {
                entries.add(new Entry(
                        text(rows, 1),
                        text(rows, 2),
                        text(rows, 3).toUpperCase(Locale.ROOT),
                        text(rows, 4) + ":" + text(rows, 5),
                        text(rows, 6)));
            }
        }
        return entries;
    }

    /** The systems -1 and 0 stand for none, whatever they are called. */
    private static Crs crs(Entry layer) {
        if (layer.code.matches(".*:(-1|0|)") || layer.wkt.contains("Undefined")) {
            return Crs.UNKNOWN;
        }
        Crs coded = Crs.named(layer.code);
        return coded.isLocated() ? coded : Crs.named(layer.wkt.contains("[") ? layer.wkt : layer.code);
    }

    private static List<Layer.Feature> features(Source source, Statement statement, Entry layer) throws SQLException {
        List<Layer.Feature> features = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery("SELECT * FROM \"" + layer.table.replace("\"", "\"\"") + '"')) {
            int geometry = rows.findColumn(layer.column);
            List<Integer> columns = IntStream.rangeClosed(1, rows.getMetaData().getColumnCount())
                    .filter(column -> column != geometry)
                    .boxed()
                    .toList();
            List<String> names = new ArrayList<>();
            for (int column : columns) {
                names.add(rows.getMetaData().getColumnName(column));
            }
            while (rows.next()) {
                Layer.requireRoom(source, features);
                List<String> values = new ArrayList<>();
                for (int column : columns) {
                    values.add(text(rows, column));
                }
                long number = features.size() + 1L;
                features.add(new Layer.Feature(
                        geometry(source, number, rows.getBytes(geometry)), new NamedValues(number, names, values)));
            }
        }
        return features;
    }

    /** The geometry is WKB, after a header and the envelope that its flags announce. */
    private static Geometry geometry(Source source, long number, byte @Nullable [] blob) {
        try {
            return blob == null
                    ? new GeometryFactory().createPoint()
                    : new WKBReader()
                            .read(withoutSurfaces(Arrays.copyOfRange(
                                    blob, HEADER_BYTES + ENVELOPE_BYTES.get((blob[FLAGS_AT] >> 1) & 7), blob.length)));
        } catch (ParseException | RuntimeException | StackOverflowError damaged) {
            // The library has no one exception for a damaged geometry, and no limit on nesting.
            throw source.error(number, "the feature is damaged, or " + Layer.CURVED);
        }
    }

    /** The library knows no MultiSurface, which without curves is a collection of polygons. Thousands stand for Z and M. */
    private static byte[] withoutSurfaces(byte[] wkb) {
        ByteBuffer header = ByteBuffer.wrap(wkb).order(wkb[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(1) % 1000 == MULTI_SURFACE) {
            header.putInt(1, header.getInt(1) - MULTI_SURFACE + WKBConstants.wkbGeometryCollection);
        }
        return wkb;
    }

    private static String text(ResultSet rows, int column) throws SQLException {
        Object value = rows.getObject(column);
        return value == null || value instanceof byte[] ? "" : Text.strip(value.toString());
    }
}
