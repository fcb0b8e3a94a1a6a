package dev.steinet.formats.internal.read.instances;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.TableRow;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the Coordinates section of an STP instance. */
public final class StpPoints {
    private final Source source;
    private final PointCollector points;
    private final Occurrences terminals = new Occurrences();
    private @Nullable TableRow nodes;

    public StpPoints(Source source, PointCollector points) {
        this.source = source;
        this.points = points;
    }

    public ReadPoints read(Optional<String> name, Remarks remarks) {
        StpFile instance = StpFile.pick(source, name);
        instance.forEachRow(this::visit);
        if (points.count() == 0) {
            throw source.error("has no coordinates; steinet sndp solves a graph");
        }
        if (nodes != null
                && NumberReader.readUngrouped(source, nodes.line(), "Nodes", nodes.cell(1)) != points.count()) {
            throw source.error(
                    nodes.line(), "Nodes is " + nodes.cell(1) + ", but " + points.count() + " have coordinates");
        }
        if (terminals.count() > 0 && terminals.count() < points.count()) {
            remarks.warn(source, 0, "every node is taken as a sensor, not only the terminals; see --subset");
        }
        return points.finish(Crs.UNKNOWN, "STP instance " + quote(instance.name()));
    }

    private void visit(String section, TableRow row) {
        String keyword = row.cell(0);
        if (section.equals("graph") && keyword.equalsIgnoreCase("Nodes")) {
            nodes = row;
        } else if (section.equals("terminals") && keyword.equalsIgnoreCase("T")) {
            terminals.add(row.line());
        } else if (section.equals("coordinates")) {
            if (!keyword.matches("(?i)D+") || row.cells().size() != keyword.length() + 2) {
                throw source.error(row.line(), "expected a D for each coordinate, the node and then the coordinates");
            }
            double[] position = NumberReader.readCoordinates(
                    source, row.line(), row.cells().stream().skip(2));
            points.add(row.line(), row.cell(1), position);
        }
    }
}
