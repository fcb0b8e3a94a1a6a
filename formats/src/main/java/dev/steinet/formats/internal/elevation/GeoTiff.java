package dev.steinet.formats.internal.elevation;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The first image of a GeoTIFF, with its mask from the same file or from a .msk file beside it. */
record GeoTiff(GridFile file, TiffImage heights, Optional<TiffImage> mask, Lattice lattice, Legend legend)
        implements Grid {
    private static final int LARGEST_GREY = 1;
    private static final int MASK_OF_FULL_SIZE = 4;

    static boolean matches(String head) {
        return Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(head::startsWith);
    }

    static GeoTiff open(GridFile file) {
        List<TiffImage> images = TiffImage.allIn(file);
        TiffImage heights = images.get(0).checked(Set.of(8, 16, 32));
        if (heights.tags().whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) != 1
                || heights.tags().whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) > LARGEST_GREY) {
            throw file.error(
                    "has colours or several bands, so it is a picture; if one band holds heights, gdal_translate -b picks it, and -mask an alpha band");
        }
        Optional<TiffImage> mask = images.stream()
                .filter(image -> image.tags().whole(TIFF.TAG_SUBFILE_TYPE, 0) == MASK_OF_FULL_SIZE)
                .findFirst()
                .or(() -> file.beside(".msk", true)
                        .map(other -> TiffImage.allIn(other).get(0)))
                .map(image -> image.checked(Set.of(1, 8)));
        if (mask.filter(image -> image.columns() != heights.columns() || image.rows() != heights.rows())
                .isPresent()) {
            throw file.error("has a mask of another size; gdalwarp -dstnodata writes it without one");
        }
        GeoKeys keys = new GeoKeys(heights.tags(), file);
        return new GeoTiff(
                file,
                heights,
                mask,
                keys.lattice(heights.columns(), heights.rows()).checked(file.name()),
                keys.legend(heights.bits() == Byte.SIZE).with(file));
    }

    @Override
    public String format() {
        return "GeoTIFF";
    }

    @Override
    public void read(Window window, Sink sink) {
        BitSet masked = new BitSet();
        mask.ifPresent(image ->
                image.read(window, (column, row, value) -> masked.set(window.indexOf(column, row), !(value > 0))));
        heights.read(
                window,
                (column, row, value) ->
                        sink.put(column, row, masked.get(window.indexOf(column, row)) ? Double.NaN : value));
    }
}
