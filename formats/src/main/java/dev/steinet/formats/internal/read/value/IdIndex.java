package dev.steinet.formats.internal.read.value;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.text.Text;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds nodes by id. Where that is unambiguous, 7.0 finds 007, since spreadsheets rewrite ids that look like numbers. */
public final class IdIndex {
    private static final int SEVERAL = -1;
    private static final Pattern WHOLE = Pattern.compile("\\d+([.,]0{1,2})?");

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    private final List<String> ids;
    private final Set<String> unplaced;

    public IdIndex(List<String> ids) {
        this(ids, List.of());
    }

    /** Also takes the ids that were skipped for want of a position, to say so when one is asked for. */
    public IdIndex(List<String> ids, List<String> unplaced) {
        this.ids = List.copyOf(ids);
        this.unplaced = unplaced.stream().map(IdIndex::canonical).collect(Collectors.toSet());
        for (int node = 0; node < ids.size(); node++) {
            if (exact.put(ids.get(node), node) != null) {
                throw new IllegalArgumentException("the id " + quote(ids.get(node)) + " repeats");
            }
        }
    }

    public int size() {
        return exact.size();
    }

    public String id(int node) {
        return ids.get(node);
    }

    /** Tells whether this is the id of a point that was skipped for want of a position. */
    public boolean isUnplaced(String id) {
        return unplaced.contains(canonical(id));
    }

    public OptionalInt find(String id) {
        Integer node = exact.get(id);
        if (node == null) {
            if (loose.isEmpty()) {
                exact.forEach((known, index) -> loose.merge(canonical(known), index, (first, second) -> SEVERAL));
            }
            node = loose.get(canonical(id));
        }
        return node == null || node == SEVERAL ? OptionalInt.empty() : OptionalInt.of(node);
    }

    public boolean knows(String id) {
        return find(id).isPresent();
    }

    /** Tells whether a row is a comment, and not one that begins with an id such as #7. */
    public boolean isComment(TableRow row) {
        return row.hasCommentMark() && !knows(row.cell(0));
    }

    public int require(Source source, long line, String id) {
        return find(id).orElseThrow(() -> source.error(line, id.isEmpty() ? "an id is empty" : whyUnknown(id)));
    }

    /** Says why an id was not found, and offers the nearest if it may be a slip for that. */
    public String whyUnknown(String id) {
        if (isUnplaced(id)) {
            return quote(id) + " needs paths, but has no position";
        }
        return "unknown id " + quote(id)
                + Spelling.nearest(id, ids)
                        .map(near -> "; did you mean " + quote(near) + "?")
                        .orElse("");
    }

    public static String canonical(String id) {
        if (NumberReader.isPlainWhole(id)) {
            return id;
        }
        String bare = NumberReader.bare(id);
        return WHOLE.matcher(bare).matches()
                ? bare.replaceFirst("[.,]0+$", "").replaceFirst("^0+(?=\\d)", "")
                : Normalizer.normalize(Text.strip(id), Normalizer.Form.NFC);
    }
}
