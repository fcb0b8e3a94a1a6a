package dev.steinet.cli.internal.option;

import dev.steinet.cli.internal.terminal.Terminal;
import dev.steinet.formats.InputFile;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a file, whether it holds points or a graph. */
public final class ReadingOptions {
    @Option(
            names = {"--instance", "--sheet", "--layer"},
            paramLabel = "NAME",
            description =
                    "The instance of an STP file, the sheet of a workbook, the layer of a map or the list in JSON. FILE#NAME picks one for any input.")
    private @Nullable String instance;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            converter = DecimalMarks.class,
            completionCandidates = DecimalMarks.class,
            description = "point or comma, for a table in which 1,234 may mean either.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode (default: windows-1252).")
    private @Nullable Charset encoding;

    @Option(
            names = "--field",
            paramLabel = "FIELD=COLUMN",
            description = "The column, or none, of height, range, cost, node-cost, or a link's u, v or status.")
    private Map<String, String> fields = new LinkedHashMap<>();

    public InputFiles files(Terminal terminal) {
        return new InputFiles(terminal.in(), file -> {
            InputFile decoded = encoding == null ? file : file.withEncoding(encoding);
            for (Map.Entry<String, String> field : fields.entrySet()) {
                decoded = decoded.withField(field.getKey(), field.getValue());
            }
            return decimalMark == null
                    ? decoded
                    : decoded.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ',');
        });
    }

    /** Picks the instance or sheet of the main input. */
    public InputFile picked(InputFile file) {
        return instance == null ? file : file.withInstance(instance);
    }

    boolean picksAPart() {
        return instance != null;
    }

    enum DecimalMark {
        POINT,
        COMMA
    }

    static final class DecimalMarks extends Converters.Choice<DecimalMark> {
        DecimalMarks() {
            super(DecimalMark.values());
        }
    }
}
