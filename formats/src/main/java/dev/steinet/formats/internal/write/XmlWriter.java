package dev.steinet.formats.internal.write;

import dev.steinet.model.DeploymentResult;
import java.io.IOException;
import java.io.Writer;

/** Writes the formats that are a template filled with the plan: KML, GPX and GraphML. */
public final class XmlWriter {
    private XmlWriter() {}

    public static void write(String extension, DeploymentResult result, boolean inDegrees, Writer out)
            throws IOException {
        Templates.fill("plan." + extension, PlanValues.of(result, inDegrees), out);
    }
}
