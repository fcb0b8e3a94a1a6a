package dev.steinet.internal.free.bound.components;

import dev.steinet.internal.free.bound.Relaxation;
import dev.steinet.internal.free.bound.TilePasses;
import dev.steinet.internal.geometry.Tiling;
import dev.steinet.internal.support.Run;
import dev.steinet.model.TreeCertificate;
import dev.steinet.sndp.Requirements;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bound of a large network that must be connected, tile by tile on all threads. In a tile, all that lies outside the
 * bounding box of its sensors counts as one more sensor, and a weighted tree proves how many relays lie inside. The
 * boxes do not overlap, so these numbers add up.
 */
public final class TiledTrees {
    private static final int MOST_IN_A_TILE = 8192;
    private static final List<Integer> BATCH_OF_PASS = List.of(8, 8, 8);
    // Each pass starts from this share of the chains along a spanning tree. More proves more, and takes longer.
    private static final List<Double> SHARE_OF_PASS = List.of(0.75, 0.85, 0.95);

    private static final int LATER_PASS_SURCHARGE = 4;

    private TiledTrees() {}

    /** Tells whether all sensors must be connected, in the plane. */
    public static boolean holdsFor(Relaxation flat) {
        return flat.space().dimension() == 2
                && flat.requirements().kind() != Requirements.Kind.GENERAL
                && flat.requirements().terminals().length == flat.sensorCount();
    }

    /** Hands in the trees so far after each batch of tiles, until the last pass is done or the run stops. */
    public static void solve(Relaxation flat, Run run, Consumer<List<TreeCertificate>> finds) {
        solve(flat, run.switches().shrunk(MOST_IN_A_TILE), run, finds);
    }

    static void solve(Relaxation flat, int mostInATile, Run run, Consumer<List<TreeCertificate>> finds) {
        Tiling tiling = new Tiling(
                flat.sensors(), IntStream.range(0, flat.sensorCount()).toArray(), mostInATile);
        @Nullable TreeCertificate[] best = new TreeCertificate[tiling.count()];
        TilePasses.run(best.length, BATCH_OF_PASS, LATER_PASS_SURCHARGE, run, (pass, first, end, tally) -> {
            run.workers().forEach(end - first, (worker, at) -> {
                TreeCertificate known = best[first + at];
                TreeTile.prove(flat, tiling.members(first + at), SHARE_OF_PASS.get(pass), run.nested(0, tally))
                        .filter(tree -> tree.relays() > (known == null ? 0 : known.relays()))
                        .ifPresent(tree -> best[first + at] = tree);
            });
            finds.accept(Arrays.stream(best).flatMap(Stream::ofNullable).toList());
        });
    }
}
