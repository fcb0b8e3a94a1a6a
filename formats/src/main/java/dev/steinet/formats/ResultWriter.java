package dev.steinet.formats;

import dev.steinet.formats.internal.OutputFile;
import dev.steinet.formats.internal.json.ResultJson;
import dev.steinet.formats.internal.json.SndpJson;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.write.CsvWriter;
import dev.steinet.formats.internal.write.GeoJsonWriter;
import dev.steinet.formats.internal.write.LinkTableWriter;
import dev.steinet.formats.internal.write.MapWriter;
import dev.steinet.formats.internal.write.SvgWriter;
import dev.steinet.formats.internal.write.XmlWriter;
import dev.steinet.formats.model.InputException;
import dev.steinet.model.DeploymentResult;
import dev.steinet.model.Device;
import dev.steinet.model.NodeWeightedResult;
import dev.steinet.model.Result;
import dev.steinet.model.SndpResult;
import dev.steinet.sndp.Bottleneck;
import dev.steinet.sndp.Edge;
import dev.steinet.space.Space;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes results as UTF-8, the same in every locale, in time linear in their size. {@link InputFile} reads the relays
 * of every format back to the last bit, but GPX holds longitudes from −180 up to 180 only.
 * A file is replaced in one step, so that a failure leaves the old one whole; a
 * stream is flushed and left open. Calls share no state, so any number may run at once.
 */
public final class ResultWriter {
    private ResultWriter() {}

    /**
     * Writes a placement in the format of the file's extension.
     *
     * @throws InputException as {@link OutputFormat#forPlacement} does
     * @throws IllegalArgumentException if the format {@linkplain OutputFormat#needsPlan needs a plan}, and there is none
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void write(DeploymentResult result, Path file) {
        OutputFile.write(file, content(result, OutputFormat.forPlacement(file, result.deployment())));
    }

    /** As for a {@link DeploymentResult}. */
    public static void write(Result result, Path file) {
        write(DeploymentResult.of(result), file);
    }

    /**
     * Writes a placement to a stream.
     *
     * @throws IllegalArgumentException if the format is for the Earth and the problem is not, or needs a plan and there is none
     * @throws UncheckedIOException if the stream fails
     */
    public static void write(DeploymentResult result, OutputFormat format, OutputStream stream) {
        OutputFile.write(stream, content(result, format));
    }

    /** As for a {@link DeploymentResult}. */
    public static void write(Result result, OutputFormat format, OutputStream stream) {
        write(DeploymentResult.of(result), format, stream);
    }

    /**
     * Writes the needed links as CSV for an installer: both ends, length, bearings, clearance and tolerance.
     *
     * @throws IllegalArgumentException if there is no plan
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void writeLinkTable(DeploymentResult result, Path file) {
        if (!result.hasPlan()) {
            throw new IllegalArgumentException("there is no plan whose links to write");
        }
        OutputFile.write(file, new LinkTableWriter(result)::write);
    }

    /** Writes a placement as JSON, and leaves the writer open. */
    public static void writeJson(DeploymentResult result, Writer out) throws IOException {
        content(result, OutputFormat.JSON).writeTo(out);
    }

    /** Writes a design as JSON, and leaves the writer open; {@code ids} names the graph's nodes by number. */
    public static void writeJson(SndpResult design, List<String> ids, Writer out) throws IOException {
        content(design, ids, OutputFormat.JSON).writeTo(out);
    }

    /** Writes devices as a CSV table of ids and positions, and leaves the writer open. */
    public static void writePoints(List<Device> devices, Space space, Writer out) throws IOException {
        CsvWriter.write(out, space, devices);
    }

    /**
     * Writes devices as a CSV table of ids and positions.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void writePoints(List<Device> devices, Space space, Path file) {
        OutputFile.write(file, out -> writePoints(devices, space, out));
    }

    /**
     * Checks, before the work is done, that a file can be written. It leaves nothing behind.
     *
     * @throws InputException if it cannot, or if it is one of the inputs
     */
    public static void requireWritable(Path file, Collection<Path> inputs) {
        OutputFile.requireWritable(file, inputs);
    }

    /**
     * Writes a design in the format of the file's extension.
     *
     * @param ids the names of the graph's nodes, by number
     * @throws InputException as {@link OutputFormat#forDesign} does
     * @throws IllegalArgumentException if a node has no id, or if an infeasible result is to be CSV
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void write(SndpResult design, List<String> ids, Path file) {
        OutputFile.write(file, content(design, ids, OutputFormat.forDesign(file)));
    }

    /**
     * Writes a design to a stream, as JSON or CSV.
     *
     * @param ids the names of the graph's nodes, by number
     * @throws IllegalArgumentException for another format, if a node has no id, or if an infeasible result is to be CSV
     * @throws UncheckedIOException if the stream fails
     */
    public static void write(SndpResult design, List<String> ids, OutputFormat format, OutputStream stream) {
        OutputFile.write(stream, content(design, ids, format));
    }

    /** As for an {@link SndpResult}, where nodes have costs too. */
    public static void write(NodeWeightedResult design, List<String> ids, Path file) {
        OutputFile.write(file, content(design, ids, OutputFormat.forDesign(file)));
    }

    /** As for an {@link SndpResult}, where nodes have costs too. */
    public static void writeJson(NodeWeightedResult design, List<String> ids, Writer out) throws IOException {
        content(design, ids, OutputFormat.JSON).writeTo(out);
    }

    private static OutputFile.Content content(DeploymentResult result, OutputFormat format) {
        if (!result.hasPlan() && format.needsPlan()) {
            throw new IllegalArgumentException("there is no plan to write as " + format + "; JSON and the map say why");
        }
        if (format.needsDegrees() && result.deployment().geolocation().isEmpty()) {
            throw new IllegalArgumentException(format + " holds only points on the Earth");
        }
        return switch (format) {
            case JSON -> out -> ResultJson.write(result, out);
            case CSV -> out -> CsvWriter.write(out, result);
            case GEOJSON -> out -> GeoJsonWriter.write(result, out);
            case KML, GPX, GRAPHML -> out -> XmlWriter.write(Text.kebab(format), result, format.needsDegrees(), out);
            case SVG -> out -> new SvgWriter(result).write(out);
            case HTML -> out -> MapWriter.write(result, out);
        };
    }

    private static OutputFile.Content content(SndpResult design, List<String> ids, OutputFormat format) {
        return content(design.edges(), design.bottleneck(), ids, format, out -> SndpJson.write(design, ids, out));
    }

    private static OutputFile.Content content(NodeWeightedResult design, List<String> ids, OutputFormat format) {
        return content(design.edges(), design.bottleneck(), ids, format, out -> SndpJson.write(design, ids, out));
    }

    private static OutputFile.Content content(
            List<Edge> edges,
            Optional<Bottleneck> bottleneck,
            List<String> ids,
            OutputFormat format,
            OutputFile.Content asJson) {
        requireIds(edges, bottleneck, ids);
        if (format == OutputFormat.JSON) {
            return asJson;
        }
        if (format != OutputFormat.CSV) {
            throw new IllegalArgumentException("a design is written as JSON or CSV, not as " + format);
        }
        if (bottleneck.isPresent()) {
            throw new IllegalArgumentException("there is no design to write as CSV; JSON says why");
        }
        return out -> CsvWriter.writeEdges(out, edges, ids);
    }

    private static void requireIds(List<Edge> design, Optional<Bottleneck> bottleneck, List<String> ids) {
        List<Edge> edges = bottleneck.map(Bottleneck::edges).orElse(design);
        Stream<Integer> ends = edges.stream().flatMap(edge -> Stream.of(edge.u(), edge.v()));
        Stream<Integer> cut = bottleneck.stream()
                .flatMap(found -> Stream.concat(
                        Stream.of(found.demand().u(), found.demand().v()), found.nodes().stream()));
        Stream.concat(ends, cut).filter(node -> node >= ids.size()).findFirst().ifPresent(node -> {
            throw new IllegalArgumentException("node " + node + " is not among the " + Text.count(ids.size(), "id"));
        });
    }
}
