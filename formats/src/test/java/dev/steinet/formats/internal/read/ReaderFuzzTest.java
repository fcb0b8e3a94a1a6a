package dev.steinet.formats.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steinet.formats.internal.Footprint;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.elevation.Mosaic;
import dev.steinet.formats.internal.elevation.Surface;
import dev.steinet.formats.internal.read.collect.Plausibility;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.DecimalMark;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.zones.ZoneFile;
import dev.steinet.formats.model.InputException;
import dev.steinet.formats.model.PointSet;
import dev.steinet.ground.Area;
import dev.steinet.internal.geometry.Areas;
import dev.steinet.model.Deployment;
import dev.steinet.model.Problem;
import dev.steinet.sndp.Requirements;
import dev.steinet.space.LpSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

/** Whatever the bytes, a reader gives a valid instance or an input error of one line. */
class ReaderFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 800);
    private static final List<String> SEEDS = List.of(
            Samples.CSV,
            Samples.TSPLIB,
            Samples.TSPLIB.replace("EUC_2D", "GEO").replace("1021.5", "40.62"),
            Samples.STP,
            Samples.GEOJSON,
            Samples.KML,
            Samples.GPX,
            "Title\nName;Lat;Lon\n\"a;b\";40°25'N;3,5\nc;-1 30 5;179.9 W\n",
            "# comment\n1 2.5 3\n2 4 5,5\n3 6 7\n",
            "u,v,r\n1,2,2\n2,3,1\n",
            "id\n1\n3\n",
            "n,lat_deg,lat_min,N/S,lon_deg,lon_min,E/W\na,1,30,S,2,15,W\n",
            "x (km),y (km),utm zone\n500,4000,17S\n400,4000,18N\n",
            "| n | wkt |\n|---|---|\n| a | SRID=3857;POINT (1 2) |\n",
            "{\"n\": {\"a\": {\"position\": {\"lat\": 1, \"lon\": 2}}, \"b\": {\"location\": \"3.5, 4\"}}}",
            "{\"spatialReference\": {\"wkid\": 102100}, \"features\": [{\"attributes\": {}, \"geometry\": {\"x\": 1, \"y\": 2}}]}",
            NamedGraphTest.GML,
            NamedGraphTest.GRAPHML,
            NamedGraphTest.SNDLIB,
            NamedGraphTest.NETWORKX,
            "{\"problem\": {\"space\": {\"kind\": \"lp\"}, \"sensors\": [[1, 2], {\"x\": 1, \"y\": 2}]},"
                    + " \"relays\": [{\"id\": \"r\", \"position\": [1, 2]}]}",
            "<graphml><key id='a' attr.name='x'/><node id='n'><data key='a'>1</data><data key='y'>2</data></node></graphml>",
            "<svg><metadata><plan space='lp'><device name='a' position='1 2'/></plan></metadata></svg>");
    private static final List<String> PIECES = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "'",
            "#",
            "-",
            ".",
            "0",
            "1e400",
            "NaN",
            "99999999999999999999",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            ":",
            "\0",
            "ÿ",
            "x",
            "lat",
            "null",
            "EOF",
            "sep=,",
            "<!DOCTYPE a ",
            "SECTION ");
    private static final List<ReadOptions> OPTIONS = List.of(
            ReadOptions.NONE,
            ReadOptions.NONE,
            ReadOptions.NONE,
            Samples.instance("three"),
            new ReadOptions(
                    List.of(),
                    false,
                    Optional.of("1"),
                    Optional.empty(),
                    Optional.of(DecimalMark.COMMA),
                    Optional.empty(),
                    Map.of()),
            new ReadOptions(
                    List.of("x", "3"),
                    true,
                    Optional.of("none"),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Map.of()));
    private static final Problem PROBLEM =
            new Problem(Samples.PLANE, LpSpace.euclidean(2), 1, Requirements.uniform(3, 1));

    @Test
    void givesAnInstanceOrAnInputError() {
        List<String> seeds = Stream.concat(
                        SEEDS.stream().map(text -> text.getBytes(UTF_8)),
                        Stream.of(
                                Samples.workbook(Map.of("a", Samples.CSV)), Samples.zip(Map.of("a.kml", Samples.KML))))
                .map(bytes -> new String(bytes, ISO_8859_1))
                .toList();
        int instances = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String mutant = mutate(pick(seeds, random), random);
            ReadOptions options = pick(OPTIONS, random);
            IdIndex ids = new IdIndex(List.of("1", "2", "3"));
            List<Consumer<Source>> readers = List.of(
                    source -> assertThat(GraphReader.read(source, options, new Remarks())
                                    .ids())
                            .isNotEmpty(),
                    source -> {
                        ReadPoints points = PointReader.read(source, options, Wanted.SENSORS, new Remarks());
                        Plausibility.check(points, 1, new Remarks());
                        requireValid(points.toPointSet());
                    },
                    source -> PointReader.relays(source, Deployment.of(PROBLEM), Crs.UNKNOWN, options, new Remarks())
                            .devices()
                            .forEach(PROBLEM::requireInSpace),
                    source -> assertThat(new RequirementReader(source, ids, new Remarks()).subset())
                            .isNotEmpty(),
                    source -> assertThat(new RequirementReader(source, ids, new Remarks())
                                    .pairs()
                                    .nodeCount())
                            .isEqualTo(3));
            for (Consumer<Source> reader : readers) {
                try {
                    reader.accept(Source.of("in", mutant.getBytes(ISO_8859_1)));
                    instances++;
                } catch (InputException refusal) {
                    assertThat(refusal.getMessage())
                            .as("seed %d", seed)
                            .startsWith("in")
                            .hasLineCount(1);
                } catch (RuntimeException crash) {
                    throw new AssertionError("seed " + seed + " on " + mutant, crash);
                }
            }
        }
        assertThat(instances).as("mutants that are still readable").isGreaterThan(RUNS / 10);
    }

    @Test
    void givesZonesOrAnInputError() throws IOException {
        List<byte[]> seeds = List.of(
                GroundSamples.GEOJSON.getBytes(UTF_8),
                GroundSamples.KML.getBytes(UTF_8),
                GroundSamples.WKT.getBytes(UTF_8),
                "SRID=32631;POLYGON Z ((499000 0 1, 501000 0 1, 501000 2000 1, 499000 0 1))".getBytes(UTF_8),
                Samples.zip(Map.of("a.kml", GroundSamples.KML)));
        fuzz(seeds, "in", (mutant, random) -> {
            ZoneFile zones = ZoneFile.read(Source.of("in", mutant), Optional.empty(), new Remarks());
            Area area = random.nextBoolean()
                    ? zones.onEarth(Crs.UNKNOWN, Optional.empty(), new Remarks())
                    : zones.inPlane(Crs.UNKNOWN, new Remarks());
            assertThat(Areas.clipped(area, new Envelope(0, 3, 0, 3)).isValid()).isTrue();
        });
    }

    @Test
    void givesTerrainOrAnInputError(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("N00E000.hgt");
        List<byte[]> seeds = List.of(
                GroundSamples.ASCII.getBytes(UTF_8),
                GroundSamples.srtm(),
                GroundSamples.geoTiff(1, false),
                GroundSamples.geoTiff(5, true),
                Files.readAllBytes(Path.of("src/test/resources/layers/tiled.tif")),
                GroundSamples.zipped("N00E000.hgt", GroundSamples.srtm()));
        fuzz(seeds, file.toString(), (mutant, random) -> {
            Mosaic mosaic = Mosaic.open(List.of(Files.write(file, mutant)), Surface.UNSAID);
            Footprint field = new Footprint(
                    List.of(Samples.at("a", 0.5, 0.5)), List.of(), mosaic.crs().isLocated(), OptionalDouble.of(1));
            assertThat(Math.abs(mosaic.read(field, Crs.UNKNOWN, Optional.empty(), note -> {}, warning -> {})
                                    .heightAt(0.5, 0.5))
                            > 20_000)
                    .isFalse();
        });
    }

    private interface Reader {
        void read(byte[] mutant, Random random) throws IOException;
    }

    /** Every other mutant keeps its length, since a shift spoils a binary file at once. */
    private static void fuzz(List<byte[]> seeds, String name, Reader reader) throws IOException {
        int readable = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] mutant = pick(seeds, random).clone();
            if (seed % 2 == 0) {
                mutant[random.nextInt(mutant.length)] = (byte) random.nextInt();
            } else {
                mutant = mutate(new String(mutant, ISO_8859_1), random).getBytes(ISO_8859_1);
            }
            try {
                reader.read(mutant, random);
                readable++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .startsWith(name)
                        .hasLineCount(1);
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed + " on " + new String(mutant, ISO_8859_1), crash);
            }
        }
        assertThat(readable).as("mutants that are still readable").isGreaterThan(RUNS / 20);
    }

    private static void requireValid(PointSet points) {
        Problem problem = new Problem(
                points.devices(),
                points.space(2),
                1,
                Requirements.uniform(points.devices().size(), 1));
        assertThat(problem.sensors()).allMatch(sensor -> !sensor.id().isEmpty());
    }

    private static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(from);
                case 1, 2 -> text.delete(from, to);
                case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 4 ->
                    text.replace(from, Math.min(text.length(), from + 1), Character.toString(random.nextInt(256)));
                default -> text.replace(from, random.nextBoolean() ? from : to, pick(PIECES, random));
            }
        }
        return text.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
