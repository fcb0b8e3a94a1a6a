package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.collect.Costs;
import dev.steinet.formats.internal.read.collect.EdgeCollector;
import dev.steinet.formats.internal.read.context.DecimalMark;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a table {@code id,cost} of what the nodes of a graph cost. A node that it does not list is free. */
public record NodeCostReader(Source source, IdIndex ids, Optional<DecimalMark> mark, Remarks remarks) {
    private static final List<Integer> FIRST_TWO = List.of(0, 1);

    public List<Double> read() {
        return source.withinMemory(() -> {
            Table table = Table.read(source, this::isHeader);
            List<Integer> columns = table.header().map(this::columns).orElse(FIRST_TWO);
            Map<Integer, TableRow> rows = rowsByNode(table, columns);
            Costs cells = new Costs(source, new NumberReader(source, mark, remarks));
            rows.values().forEach(row -> cells.observe(row.cell(columns.get(1))));
            List<Double> costs = new ArrayList<>(Collections.nCopies(ids.size(), 0.0));
            rows.forEach((node, row) -> {
                costs.set(node, cells.read(row.line(), row.cell(columns.get(1))));
                EdgeCollector.requireCost(source, row.line(), costs.get(node));
            });
            remarks.note(
                    source,
                    0,
                    "the costs of " + Text.count(rows.size(), "node")
                            + (rows.size() < ids.size() ? "; the others are free" : "") + " (" + table.description()
                            + ")");
            return List.copyOf(costs);
        });
    }

    private Map<Integer, TableRow> rowsByNode(Table table, List<Integer> columns) {
        int width = table.header().map(header -> header.cells().size()).orElse(FIRST_TWO.size());
        Map<Integer, TableRow> rows = new LinkedHashMap<>();
        Occurrences titles = new Occurrences();
        table.forEachRow(row -> {
            String id = row.cell(columns.get(0));
            if (row.hasCommentMark() && !ids.knows(id)) {
                return;
            }
            if (!ids.knows(id) && rows.isEmpty() && table.header().isEmpty() && !Costs.isCost(row.cell(1))) {
                titles.add(row.line());
                return;
            }
            table.requireWidth(source, row, width, "");
            TableRow first = rows.putIfAbsent(ids.require(source, row.line(), id), row);
            if (first != null) {
                throw source.error(row.line(), "the id " + Text.quote(id) + " repeats line " + first.line());
            }
        });
        if (rows.isEmpty()) {
            throw source.error("holds no rows of id,cost");
        }
        titles.warn(source, remarks, "skipped this line as a title, and took the first two columns as id and cost");
        return rows;
    }

    private boolean isHeader(TableRow row) {
        return row.numberCount() == 0
                && row.filled() > 1
                && row.cells().stream().anyMatch(Costs::isName)
                && !ids.knows(row.cell(0));
    }

    private List<Integer> columns(TableRow header) {
        int cost = Costs.column(source, header.line(), header.cells()).orElseThrow();
        int id = Names.matching(header.cells(), Names::isIdLike).stream()
                .filter(column -> column != cost)
                .findFirst()
                .orElse(cost == 0 ? 1 : 0);
        return List.of(id, cost);
    }
}
