package dev.steinet.formats.internal.elevation;

import dev.steinet.formats.internal.crs.Crs;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A square degree of big-endian shorts, whose name gives its south-west corner. Its outermost cells lie on its edges. */
record SrtmTile(GridFile file, Lattice lattice) implements Grid {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d{2})_?([EW])(\\d{3})");
    private static final int MOST_CELLS_A_SIDE = 10_801;

    static SrtmTile open(GridFile file, String name) {
        Matcher corner = CORNER.matcher(name);
        if (!corner.find()) {
            throw file.error("needs its south-west corner in its name, as in N42E001.hgt");
        }
        long bytes = file.read(SrtmTile::length);
        int side = (int) Math.sqrt(bytes / 2.0);
        if (side < 2 || 2L * side * side != bytes) {
            throw file.error(
                    "is no square of heights, as an SRTM tile of 1201 or 3601 cells a side is; it may be cut short");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("N") ? 1 : -1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("E") ? 1 : -1);
        return new SrtmTile(file, new Lattice(side, side, west, south + 1, 1.0 / (side - 1), -1.0 / (side - 1)));
    }

    @Override
    public String format() {
        return "SRTM tile";
    }

    @Override
    public Legend legend() {
        return Legend.of(Crs.WGS84, Short.MIN_VALUE);
    }

    @Override
    public void read(Window window, Sink sink) {
        var unused = file.read(stream -> {
            ByteBuffer line = ByteBuffer.allocate(Short.BYTES * lattice.columns());
            stream.skipNBytes((long) window.top() * line.capacity());
            for (int row = window.top(); row < window.bottom(); row++) {
                new DataInputStream(stream).readFully(line.array());
                for (int column = window.left(); column < window.right(); column++) {
                    sink.put(column, row, line.getShort(Short.BYTES * column));
                }
            }
            return line;
        });
    }

    /** Counts no further than any tile is long, since a packed one may unpack without end. */
    private static long length(InputStream stream) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        for (int read = 0;
                read >= 0 && length <= 2L * MOST_CELLS_A_SIDE * MOST_CELLS_A_SIDE;
                read = stream.read(buffer)) {
            length += read;
        }
        return length;
    }
}
