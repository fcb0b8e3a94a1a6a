package dev.steinet.formats.internal.read;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.SpacedRows;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import dev.steinet.sndp.Demand;
import dev.steinet.sndp.Requirements;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the files that say who needs paths: a subset, or pairs with their requirements. */
public record RequirementReader(Source source, IdIndex ids, Remarks remarks) {
    private static final List<Set<String>> PAIR_COLUMNS = List.of(
            Names.FIRST_END, Names.SECOND_END, Set.of("r", "k", "paths", "requirement", "required", "connectivity"));

    /** Reads ids: all that the file holds, or those below a header such as {@code id}. */
    public int[] subset() {
        return source.withinMemory(this::readSubset);
    }

    /** Reads rows of u, v and r. */
    public Requirements pairs() {
        return source.withinMemory(this::readPairs);
    }

    private int[] readSubset() {
        Table table = Table.read(source, row -> idColumn(row).isPresent(), Optional.empty(), false);
        Optional<Integer> column = table.header().flatMap(this::idColumn);
        requireOnlyTitleAbove(table);
        Set<Integer> members = new LinkedHashSet<>();
        Occurrences repeats = new Occurrences();
        table.forEachRow(row -> {
            List<String> cells = column.isPresent()
                    ? List.of(row.cell(column.get()))
                    : row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            for (String cell : ids.isComment(row) ? List.<String>of() : cells) {
                List<String> words = SpacedRows.split(cell);
                boolean several =
                        !ids.knows(cell) && !words.isEmpty() && words.stream().allMatch(ids::knows);
                for (String id : several ? words : List.of(cell)) {
                    if (!members.add(ids.require(source, row.line(), id))) {
                        repeats.add(row.line());
                    }
                }
            }
        });
        if (members.isEmpty()) {
            throw source.error("holds no ids");
        }
        repeats.warn(source, remarks, "this id repeats, and counts once");
        remarks.note(source, 0, Text.count(members.size(), "member"));
        return members.stream().mapToInt(Integer::intValue).toArray();
    }

    private Requirements readPairs() {
        Table table = Table.read(source, row -> pairColumns(row).isPresent());
        List<Integer> columns = table.header().flatMap(this::pairColumns).orElse(List.of(0, 1, 2));
        int width = table.header().map(header -> header.cells().size()).orElse(3);
        requireOnlyTitleAbove(table);
        List<Demand> demands = new ArrayList<>();
        Set<List<Integer>> pairs = new HashSet<>();
        Occurrences titles = new Occurrences();
        Occurrences repeats = new Occurrences();
        table.forEachRow(row -> {
            if (ids.isComment(row)) {
                return;
            }
            if (demands.isEmpty() && table.header().isEmpty() && isTitle(row)) {
                titles.add(row.line());
                return;
            }
            table.requireWidth(source, row, width, "");
            Room.require(source, row.line(), demands.size() + 1, Limits.MAX_LISTED_PAIRS, "pair");
            Demand demand = demand(row, columns);
            demands.add(demand);
            if (!pairs.add(List.of(Math.min(demand.u(), demand.v()), Math.max(demand.u(), demand.v())))) {
                repeats.add(row.line());
            }
        });
        if (demands.isEmpty()) {
            throw source.error("holds no rows of u,v,r");
        }
        titles.warn(source, remarks, "skipped this line as a title, and took the first three columns as u, v and r");
        repeats.warn(source, remarks, "this pair repeats, and its largest requirement counts");
        remarks.note(source, 0, Text.count(pairs.size(), "pair") + " (" + table.description() + ")");
        return Requirements.of(ids.size(), demands);
    }

    private Demand demand(TableRow row, List<Integer> columns) {
        int u = ids.require(source, row.line(), row.cell(columns.get(0)));
        int v = ids.require(source, row.line(), row.cell(columns.get(1)));
        int paths = NumberReader.readWhole(source, row.line(), "r", row.cell(columns.get(2)), 0, Limits.MAX_K);
        if (u == v) {
            throw source.error(row.line(), "u and v are both " + quote(row.cell(columns.get(0))));
        }
        return new Demand(u, v, paths);
    }

    private void requireOnlyTitleAbove(Table table) {
        long header = table.header().map(TableRow::line).orElse(0L);
        for (TableRow row : table.sample()) {
            if (row.line() < header && ids.knows(row.cell(0))) {
                throw source.error(row.line(), "this row holds an id, but stands above the header on line " + header);
            }
        }
    }

    private Optional<Integer> idColumn(TableRow row) {
        if (row.numberCount() > 0
                || row.cells().stream().anyMatch(ids::knows)
                || row.text().matches(".*\\d.*")) {
            return Optional.empty();
        }
        List<Integer> named =
                Names.matching(row.cells(), name -> Names.isIdLike(name) || name.matches("(?i)ids|subset|members?"));
        return named.stream()
                .filter(column -> Names.same(row.cell(column), "id"))
                .findFirst()
                .or(() -> named.stream().findFirst());
    }

    private Optional<List<Integer>> pairColumns(TableRow row) {
        List<Integer> columns = PAIR_COLUMNS.stream()
                .flatMap(keys -> Names.column(row, keys).stream())
                .toList();
        return Optional.of(columns).filter(found -> found.size() == PAIR_COLUMNS.size() && row.numberCount() == 0);
    }

    private boolean isTitle(TableRow row) {
        return !ids.knows(row.cell(0)) && !ids.knows(row.cell(1)) && !TableRow.isNumeric(row.cell(2));
    }
}
