package dev.steinet.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steinet.formats.InputFile;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.gis.Layers;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL wrote the samples: two masts on the British grid, and a zone in two parts, one with a hole. */
class LayersTest {
    @ParameterizedTest
    @ValueSource(strings = {"shapefiles.zip", "geopackage.zip"})
    void readsPointsAndPolygonsWithAttributes(String name) {
        Source source = sample(name);
        ReadPoints masts =
                PointReader.read(source, ReadOptions.NONE, Wanted.SENSORS.keeping("height"::equals), new Remarks());
        assertThat(masts.toPointSet().ids()).containsExactly("Mühle", "barn");
        assertThat(masts.crs().isProjected()).isTrue();
        assertThat(masts.details().get(1)).isEqualTo(new NamedValues(2, List.of("height"), List.of("7.5")));
        assertThat(masts.onEarth().devices().get(0).position().toArray())
                .containsExactly(new double[] {-1.55, 53.8}, within(5e-5));

        Layer zones = Layers.read(source, new Archive(source), Optional.empty(), Layers.Shape.POLYGON)
                .orElseThrow();
        assertThat(zones.crs()).isEqualTo(Crs.UNKNOWN);
        assertThat(zones.features().get(0).geometry().getArea()).isEqualTo(80.5);
        assertThat(zones.features().get(0).attributes().get("name")).contains("lake");
    }

    @ParameterizedTest
    @ValueSource(strings = {"D_WGS_1984", "D_Not_Listed"})
    void followsTheParametersOfAPrjFile(String datum) {
        Crs utm = Crs.named("""
                PROJCS["33S",GEOGCS["G",DATUM["%s",SPHEROID["S",6378137.0,298.257223563]],UNIT["Degree",0.0174532925199433]],
                PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],
                PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]""".formatted(datum));
        assertThat(utm.toEarth(500_000, 7_788_518.692).orElseThrow())
                .containsExactly(new double[] {15, -20}, within(1e-7));
    }

    @Test
    void damagedFilesGivePointsOrAnInputError(@TempDir Path folder) throws IOException {
        List<String> parts = List.of("masts.shp", "masts.dbf", "masts.prj", "zones.shp", "map.gpkg");
        Map<String, byte[]> whole = new HashMap<>();
        for (String part : parts) {
            whole.put(
                    part,
                    new Archive(sample(part.endsWith("gpkg") ? "geopackage.zip" : "shapefiles.zip"))
                            .entry(part)
                            .bytes());
            Files.write(folder.resolve(part), whole.get(part));
        }
        int readable = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String part = parts.get(seed % parts.size());
            byte[] damaged = whole.get(part).clone();
            random.ints(1 + damaged.length / 200, 0, damaged.length)
                    .forEach(at -> damaged[at] = (byte) random.nextInt());
            Files.write(folder.resolve(part), damaged);
            try {
                assertThat(InputFile.of(folder.resolve(part.replaceFirst("dbf|prj", "shp")))
                                .withWarnings(warning -> {})
                                .sensors()
                                .devices())
                        .isNotEmpty();
                readable++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).as("seed %d", seed).hasLineCount(1);
            }
            Files.write(folder.resolve(part), whole.get(part));
        }
        assertThat(readable).isBetween(10, 90);
    }

    private static Source sample(String name) {
        return Source.of(Path.of("src/test/resources/layers", name));
    }
}
