package dev.steinet.formats.internal.read.instances;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.SpacedRows;
import dev.steinet.formats.internal.read.value.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One instance of a file in SteinLib's STP format, which may hold several. */
public record StpFile(Source source, String name, long firstLine, long endLine) {
    private static final String MAGIC = "33D32945";
    private static final int MOST_INSTANCES = 100_000;
    // The last three only describe the graph; "tree" begins PACE's Tree Decomposition.
    private static final Set<String> KNOWN_SECTIONS = Set.of(
            "comment", "comments", "graph", "terminals", "nodeweights", "coordinates", "presolve", "drawing", "tree");
    private static final Pattern SIGN =
            Pattern.compile("(?im)^\\h*(" + MAGIC + "\\h|SECTION\\h+(Comments?|Graph|Coordinates)\\h*$)");

    public static boolean matches(String head) {
        return SIGN.matcher(head).find();
    }

    /** Returns the instance of this name, or the only one. An instance without a name goes by its number. */
    static StpFile pick(Source source, Optional<String> wanted) {
        List<StpFile> instances = instances(source);
        List<StpFile> found = instances.stream()
                .filter(instance -> wanted.map(instance.name::equalsIgnoreCase).orElse(true))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        String names = Names.list(instances.stream().map(StpFile::name).toList());
        throw source.error(
                wanted.isEmpty()
                        ? "holds " + instances.size() + " instances; pick one with --instance: " + names
                        : "holds " + found.size() + " instances named " + quote(wanted.get()) + "; it has " + names);
    }

    /** Visits the lines within sections, split at spaces, each with its section's name in lower case. */
    void forEachRow(BiConsumer<String, TableRow> visitor) {
        String[] section = {""};
        forEachLine(source, row -> {
            if (row.line() < firstLine || row.line() >= endLine) {
                return;
            }
            if (startsWith(row, "SECTION")) {
                section[0] = row.cell(1).toLowerCase(Locale.ROOT);
                if (!KNOWN_SECTIONS.contains(section[0])) {
                    throw source.error(
                            row.line(),
                            "the section " + quote(row.cell(1)) + " may change the problem, and is not supported");
                }
            } else if (startsWith(row, "END") || startsWith(row, "EOF")) {
                section[0] = "";
            } else if (!section[0].isEmpty()) {
                visitor.accept(section[0], row);
            } else if (!startsWith(row, MAGIC) && row.numberCount() > 1) {
                throw source.error(row.line(), "this line is in no SECTION");
            }
        });
    }

    private static List<StpFile> instances(Source source) {
        List<Long> starts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        boolean[] open = {false};
        forEachLine(source, row -> {
            if (startsWith(row, MAGIC) || (!open[0] && startsWith(row, "SECTION"))) {
                Room.require(source, row.line(), starts.size() + 1, MOST_INSTANCES, "instance");
                starts.add(row.line());
                names.add(String.valueOf(starts.size()));
                open[0] = true;
            } else if (open[0] && (startsWith(row, "Name") || startsWith(row, "Name:"))) {
                names.set(
                        names.size() - 1,
                        row.text().substring(row.cell(0).length()).strip());
            } else if (startsWith(row, "EOF")) {
                open[0] = false;
            }
        });
        if (starts.isEmpty()) {
            throw source.error("has no SECTION");
        }
        starts.add(Long.MAX_VALUE);
        List<StpFile> instances = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            instances.add(new StpFile(source, names.get(index), starts.get(index), starts.get(index + 1)));
        }
        return instances;
    }

    private static void forEachLine(Source source, Consumer<TableRow> visitor) {
        new SpacedRows(source).visitWhile(row -> {
            if (!row.hasCommentMark()) {
                visitor.accept(new TableRow(
                        row.line(),
                        row.cells().stream()
                                .takeWhile(cell -> startsWith(row, "Name") || !cell.startsWith("#"))
                                .toList()));
            }
            return true;
        });
    }

    private static boolean startsWith(TableRow row, String keyword) {
        return row.cell(0).equalsIgnoreCase(keyword);
    }
}
