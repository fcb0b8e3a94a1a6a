package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.instances.StpFile;
import dev.steinet.formats.internal.read.instances.StpGraph;
import dev.steinet.formats.internal.read.instances.TsplibFile;
import dev.steinet.formats.internal.read.instances.TsplibGraph;
import dev.steinet.formats.internal.read.network.NamedGraphs;
import dev.steinet.formats.internal.read.network.NetworkxEdges;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.table.TableGraph;
import dev.steinet.formats.internal.read.xml.XmlElement;
import dev.steinet.formats.model.GraphFile;
import dev.steinet.formats.model.NodeWeightedGraphFile;
import java.util.List;

/**
 * Reads a graph from any format, which it tells from the content. The only
 * outcomes are a graph and an {@link dev.steinet.formats.model.InputException}.
 */
public final class GraphReader {
    private GraphReader() {}

    /** Of the options, the instance, the fields and the decimal mark count. It reads no costs of nodes, and refuses those of STP. */
    public static GraphFile read(Source source, ReadOptions options, Remarks remarks) {
        NodeWeightedGraphFile read = withNodeCosts(source, options.withField(Field.NODE_COST, Field.NONE), remarks);
        if (!read.nodeCosts().isEmpty()) {
            throw source.error("has weights on its nodes, which only nodeWeightedGraph reads");
        }
        return read.file();
    }

    public static NodeWeightedGraphFile withNodeCosts(Source source, ReadOptions options, Remarks remarks) {
        return source.withinMemory(() -> dispatch(source, options.forPartOf(source), remarks));
    }

    private static NodeWeightedGraphFile dispatch(Source source, ReadOptions options, Remarks remarks) {
        if (Archive.matches(source)) {
            return withFreeNodes(new TableGraph(source, options, remarks).read());
        }
        if (StpFile.matches(source.head())) {
            return new StpGraph(source).read(options.instance(), remarks);
        }
        if (options.instance().isPresent()) {
            throw source.error("has no instances or sheets to pick from");
        }
        return NamedGraphs.read(source, remarks)
                .map(network -> network.toGraph(options, remarks))
                .orElseGet(() -> text(source, options, remarks));
    }

    private static NodeWeightedGraphFile text(Source source, ReadOptions options, Remarks remarks) {
        String head = source.head();
        if (XmlElement.matches(head) || JsonInput.matches(source)) {
            throw source.error("is " + (XmlElement.matches(head) ? "XML" : "JSON")
                    + ", but a graph must be a table of edges, GraphML, GML, SNDlib, STP or TSPLIB");
        }
        if (TsplibFile.matches(head)) {
            return withFreeNodes(new TsplibGraph(source).read(remarks));
        }
        return NetworkxEdges.matches(head)
                ? NetworkxEdges.read(source).toGraph(options, remarks)
                : withFreeNodes(new TableGraph(source, options, remarks).read());
    }

    private static NodeWeightedGraphFile withFreeNodes(GraphFile graph) {
        return new NodeWeightedGraphFile(graph, List.of());
    }
}
