package dev.steinet.internal.free.bound.shell;

import dev.steinet.model.ShellCertificate.Ball;
import dev.steinet.model.ShellCertificate.Shell;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Shell} without its weight, on primitive arrays. Immutable; do not change the arrays. */
public final class ShellShape {
    final int[] centres;
    final int[] hops;
    final int[] holes;

    /** Takes over the arrays; rows are equal only if they list their sensors in the same order. */
    ShellShape(int[] centres, int[] hops, int[] holes) {
        this.centres = centres;
        this.hops = hops;
        this.holes = holes;
    }

    static ShellShape of(Shell shell) {
        return new ShellShape(
                shell.balls().stream().mapToInt(Ball::sensor).toArray(),
                shell.balls().stream().mapToInt(Ball::hops).toArray(),
                shell.holes().stream().mapToInt(Integer::intValue).toArray());
    }

    /** Returns the shell around balls of one radius. */
    static ShellShape around(int[] sensors, int hops) {
        int[] radii = new int[sensors.length];
        Arrays.fill(radii, hops);
        return new ShellShape(IntStream.of(sensors).sorted().toArray(), radii, new int[0]);
    }

    /** Returns the same shell with its sensors numbered anew. */
    ShellShape renumbered(IntUnaryOperator numberOf) {
        return new ShellShape(
                IntStream.of(centres).map(numberOf).toArray(),
                hops,
                IntStream.of(holes).map(numberOf).toArray());
    }

    Shell weighted(int weight) {
        return new Shell(
                weight,
                IntStream.range(0, centres.length)
                        .mapToObj(at -> new Ball(centres[at], hops[at]))
                        .toList(),
                IntStream.of(holes).boxed().toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShellShape that
                && Arrays.equals(centres, that.centres)
                && Arrays.equals(hops, that.hops)
                && Arrays.equals(holes, that.holes);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(centres) * 961 + Arrays.hashCode(hops)) * 31 + Arrays.hashCode(holes);
    }
}
