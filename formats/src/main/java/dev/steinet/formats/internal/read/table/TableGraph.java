package dev.steinet.formats.internal.read.table;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.collect.Costs;
import dev.steinet.formats.internal.read.collect.EdgeCollector;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.value.EndColumns;
import dev.steinet.formats.internal.read.value.FieldChoice;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.Spelling;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Words;
import dev.steinet.formats.model.GraphFile;
import dev.steinet.model.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of edges, {@code u,v,cost}. A pair that repeats has parallel edges. */
public final class TableGraph {
    private static final int NO_COST = Integer.MAX_VALUE;
    private static final List<Integer> FIRST_THREE = List.of(0, 1, 2);

    private final Source source;
    private final Remarks remarks;
    private final FieldChoice choice;
    private final Table table;
    private final Costs costs;
    private final List<Integer> columns;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> nodeOfId = new HashMap<>();
    private final List<Long> firstLines = new ArrayList<>();
    private final Occurrences totals = new Occurrences();
    private final Occurrences respelled = new Occurrences();

    public TableGraph(Source source, ReadOptions options, Remarks remarks) {
        this.source = source;
        this.remarks = remarks;
        choice = new FieldChoice(source, options, remarks);
        Table byAnyNames = Table.read(source, row -> isHeader(row, endsOf(row)), options.instance(), true);
        table = byAnyNames
                        .header()
                        .filter(header -> namesNodes(header, byAnyNames))
                        .isPresent()
                ? Table.read(source, row -> isHeader(row, EndColumns.usual(row)), options.instance(), true)
                : byAnyNames;
        costs = new Costs(source, new NumberReader(source, options.decimalMark(), remarks));
        Matrices.requireNone(source, table);
        boolean pairs =
                table.sample().stream().filter(row -> !row.hasCommentMark()).allMatch(row -> row.filled() == 2);
        columns = table.header().map(this::columnsOf).orElse(pairs ? List.of(0, 1, NO_COST) : FIRST_THREE);
    }

    public GraphFile read() {
        List<TableRow> above =
                table.sample().stream().takeWhile(this::isAboveEdges).toList();
        long firstLine = above.isEmpty() ? 0 : above.get(above.size() - 1).line() + 1;
        int width = table.header().map(TableRow::filled).orElse(hasCosts() ? 3 : 2);
        EdgeCollector edges = new EdgeCollector(source);
        forEachEdge(firstLine, row -> costs.observe(row.cell(columns.get(2))));
        forEachEdge(firstLine, row -> {
            if (isTotal(row)) {
                totals.add(row.line());
                return;
            }
            if (edges.count() == 0 && isUnits(row)) {
                remarks.note(source, row.line(), "skipped this row of units");
                return;
            }
            table.requireWidth(source, row, width, "; name the columns u, v and cost");
            int u = node(row, columns.get(0));
            int v = node(row, columns.get(1));
            edges.add(row.line(), u, v, hasCosts() ? costs.read(row.line(), row.cell(columns.get(2))) : 1);
        });
        if (edges.count() == 0) {
            throw source.error("holds no rows of u,v,cost");
        }
        above.forEach(this::requireNoEdge);
        if (table.header().isEmpty() && above.stream().anyMatch(row -> !row.hasCommentMark())) {
            remarks.warn(
                    source,
                    above.get(0).line(),
                    "skipped this line as a title, and took the first three columns as u, v and cost");
        }
        if (!hasCosts()) {
            remarks.warn(source, 0, "has no costs, so every edge costs 1");
        }
        totals.warn(source, remarks, "skipped this row, which sums up others");
        Spelling.warnOfCaseTwin(source, remarks, ids, firstLines::get);
        respelled.warn(source, remarks, "this id is another spelling of an earlier one, and names the same node");
        String header = table.header()
                .map(row -> ", columns "
                        + Names.list(columns.stream()
                                .filter(column -> column != NO_COST)
                                .map(row::cell)
                                .toList()))
                .orElse("");
        return edges.finish(ids, List.of(), table.description() + header, remarks);
    }

    private boolean hasCosts() {
        return columns.get(2) != NO_COST;
    }

    /** A node may be called Total too, so an end must be missing. */
    private boolean isTotal(TableRow row) {
        boolean lacksEnd = row.cell(columns.get(0)).isEmpty()
                || row.cell(columns.get(1)).isEmpty()
                || (hasCosts() && row.cell(columns.get(2)).isEmpty());
        return lacksEnd && row.cells().stream().anyMatch(Names::isTotal);
    }

    private boolean isUnits(TableRow row) {
        return row.cell(columns.get(0)).matches("-?")
                && row.cell(columns.get(1)).matches("-?")
                && row.numberCount() == 0;
    }

    private void forEachEdge(long firstLine, Consumer<TableRow> visitor) {
        table.forEachFrom(firstLine, row -> {
            if (!isComment(row)) {
                visitor.accept(row);
            }
        });
    }

    private int node(TableRow row, int column) {
        String id = row.cell(column);
        EdgeCollector.requireId(source, row.line(), id);
        int node = nodeOfId.computeIfAbsent(IdIndex.canonical(id), key -> ids.size());
        Room.require(source, row.line(), node + 1, Limits.MAX_SENSORS, "node");
        if (node == ids.size()) {
            ids.add(id);
            firstLines.add(row.line());
        } else if (!ids.get(node).equals(id)) {
            respelled.add(row.line());
        }
        return node;
    }

    private boolean isAboveEdges(TableRow row) {
        return table.header()
                .map(header -> row.line() <= header.line())
                .orElseGet(() -> isComment(row)
                        || (hasCosts() && !Costs.isCost(row.cell(2)) && !TableRow.isNumeric(row.cell(0))));
    }

    /** An id may begin with a comment mark, as #7 does; its row then has the cost and nothing after it. */
    private boolean isComment(TableRow row) {
        return row.hasCommentMark()
                && (row.cell(0).matches("(#+|%+|//)(\\s.*)?")
                        || (hasCosts() ? !Costs.isCost(row.cell(columns.get(2))) : row.filled() != 2));
    }

    /** A first edge with a mistyped cost looks like a title, until its ends turn up as nodes. */
    private void requireNoEdge(TableRow skipped) {
        boolean namesNode = columns.subList(0, 2).stream()
                .anyMatch(column -> nodeOfId.containsKey(IdIndex.canonical(skipped.cell(column))));
        if (namesNode
                && skipped.filled() > 1
                && table.header().filter(skipped::equals).isEmpty()) {
            if (hasCosts()) {
                costs.read(skipped.line(), skipped.cell(columns.get(2)));
            }
            throw source.error(skipped.line(), "this edge stands above the header");
        }
    }

    private List<Integer> columnsOf(TableRow header) {
        List<Integer> ends = endsOf(header).orElseThrow();
        int u = ends.get(0);
        int v = ends.get(1);
        List<Integer> others = IntStream.range(0, header.cells().size())
                .filter(column ->
                        column != u && column != v && !header.cell(column).isEmpty())
                .boxed()
                .toList();
        List<Integer> numeric = others.stream()
                .filter(column -> !Names.isIdLike(header.cell(column)) && !Names.isLabel(header.cell(column)))
                .filter(column -> table.sample().stream()
                        .anyMatch(row -> row.line() > header.line() && Costs.isCost(row.cell(column))))
                .toList();
        List<String> names = others.stream().map(header::cell).toList();
        Optional<String> cost = choice.pick(Field.COST, names, () -> {
            Optional<Integer> named = Costs.column(source, header.line(), names).map(others::get);
            if (named.isEmpty() && numeric.size() > 1) {
                throw source.error(header.line(), "name one column cost; the header is " + quote(header.text()));
            }
            return named.or(() -> numeric.stream().findFirst()).map(header::cell);
        });
        return List.of(u, v, cost.map(name -> others.get(names.indexOf(name))).orElse(NO_COST));
    }

    private Optional<List<Integer>> endsOf(TableRow row) {
        List<Integer> named = Stream.of(Field.U, Field.V)
                .flatMap(end -> Stream.ofNullable(choice.options().fields().get(end)))
                .flatMap(name -> Names.column(row, Set.of(Words.key(name))).stream())
                .toList();
        return named.size() == 2 ? Optional.of(named) : EndColumns.of(row);
    }

    /** Nodes may be called site_a and site_b too, and then turn up again. */
    private static boolean namesNodes(TableRow header, Table table) {
        List<String> ends = EndColumns.of(header).orElse(List.of()).stream()
                .map(header::cell)
                .toList();
        return EndColumns.usual(header).isEmpty()
                && table.sample().stream()
                        .anyMatch(
                                row -> !row.cells().equals(header.cells()) && !Collections.disjoint(row.cells(), ends));
    }

    private static boolean isHeader(TableRow row, Optional<List<Integer>> ends) {
        // Nodes are often called a and b, so those name columns only beside a cost.
        boolean mayBeEdge = Names.column(row, Set.of("a", "b")).isPresent()
                && row.cells().stream().skip(row.filled() > 2 ? 0 : 2).noneMatch(Costs::isName);
        return !mayBeEdge && row.cells().stream().noneMatch(Costs::isCost) && ends.isPresent();
    }
}
