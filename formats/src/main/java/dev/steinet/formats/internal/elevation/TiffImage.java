package dev.steinet.formats.internal.elevation;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.model.InputException;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** One image of a TIFF or BigTIFF file, of which only the strips or tiles in a window are unpacked. */
record TiffImage(GridFile file, TiffTags tags, ByteOrder order) {
    private static final Set<Integer> READABLE = Set.of(1, 5, 8, 32946, 32773);
    private static final Map<Integer, String> COMPRESSIONS = Map.of(
            2, "CCITT", 3, "CCITT", 4, "CCITT", 6, "JPEG", 7, "JPEG", 34887, "LERC", 34925, "LZMA", 50000, "ZSTD",
            50001, "WebP", 50002, "JPEG XL");
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;
    private static final int MOST_CELLS_A_TILE_SIDE = 1 << 16;
    private static final int CELLS_AT_ONCE = 1 << 23;

    /** Returns the images of a file, of which there is at least one. */
    static List<TiffImage> allIn(GridFile file) {
        return withInput(file, input -> {
            CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(input);
            return IntStream.range(0, Math.max(1, images.directoryCount()))
                    .mapToObj(at -> new TiffImage(file, new TiffTags(images.getDirectory(at)), input.getByteOrder()))
                    .toList();
        });
    }

    int columns() {
        return tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
    }

    int rows() {
        return tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    }

    int bits() {
        return tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    }

    /** Throws unless the image can be unpacked, with whole numbers of one of these sizes or floats. */
    TiffImage checked(Set<Integer> wholeBits) {
        int compression = tags.whole(TIFF.TAG_COMPRESSION, 1);
        if (!READABLE.contains(compression)) {
            throw file.error("is compressed with " + COMPRESSIONS.getOrDefault(compression, "method " + compression)
                    + ", which Steinet cannot read; gdal_translate -co COMPRESS=DEFLATE converts it");
        }
        if (sampleFormat() > FLOATING || !(sampleFormat() == FLOATING ? Set.of(32, 64) : wholeBits).contains(bits())) {
            throw file.error("has samples of " + bits()
                    + " bits, of a kind that Steinet cannot read; gdal_translate -ot Float32 converts it");
        }
        if (Math.min(blockColumns(), blockRows()) < 1
                || (isTiled() && Math.max(blockColumns(), blockRows()) > MOST_CELLS_A_TILE_SIDE)) {
            throw file.error("is a damaged TIFF: its strips or tiles have no usable size");
        }
        return this;
    }

    /** A sparse file leaves blocks out, whose cells are NaN. */
    void read(Window window, Grid.Sink sink) {
        double[] starts = tags.numbers(isTiled() ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        double[] sizes = tags.numbers(isTiled() ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        int width = blockColumns();
        int height = blockRows();
        var unused = withInput(file, input -> {
            input.setByteOrder(order);
            for (int row = window.top() / height; row * height < window.bottom(); row++) {
                for (int column = window.left() / width; column * width < window.right(); column++) {
                    int index = row * ((columns() - 1) / width + 1) + column;
                    Window block =
                            new Window(column * width, row * height, width, Math.min(height, rows() - row * height));
                    Window part = block.meeting(window);
                    if (starts[index] == 0) {
                        part.forEachCell((x, y) -> sink.put(x, y, Double.NaN));
                    } else {
                        long bytes = (long) (sizes.length == 0 ? input.length() - starts[index] : sizes[index]);
                        unpack(
                                new TiffBlock(input, tags, (long) starts[index], bytes, width, block.rows()),
                                block,
                                part,
                                sink);
                    }
                }
            }
            return input;
        });
    }

    /** It asks for rasters, since the library's images hold colours, and clamp floats to those. */
    private void unpack(TiffBlock packed, Window block, Window part, Grid.Sink sink) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        reader.setInput(packed);
        int band = Math.max(1, CELLS_AT_ONCE / block.columns());
        int format = sampleFormat();
        int spareBits = Long.SIZE - bits();
        double[] samples = new double[part.columns()];
        for (int top = part.top(); top < part.bottom(); top += band) {
            ImageReadParam rows = reader.getDefaultReadParam();
            rows.setSourceRegion(
                    new Rectangle(0, top - block.top(), block.columns(), Math.min(band, part.bottom() - top)));
            Raster raster = reader.readRaster(0, rows);
            for (int row = 0; row < raster.getHeight(); row++) {
                raster.getSamples(
                        raster.getMinX() + part.left() - block.left(),
                        raster.getMinY() + row,
                        samples.length,
                        1,
                        0,
                        samples);
                for (int column = 0; column < samples.length; column++) {
                    sink.put(part.left() + column, top + row, valueOf(samples[column], format, spareBits));
                }
            }
        }
    }

    /** Java's rasters have the sign of only some kinds of whole number right. */
    private static double valueOf(double sample, int format, int spareBits) {
        if (format == FLOATING) {
            return sample;
        }
        long highBits = (long) sample << spareBits;
        return (double) (format == SIGNED ? highBits >> spareBits : highBits >>> spareBits);
    }

    private int sampleFormat() {
        return tags.whole(TIFF.TAG_SAMPLE_FORMAT, 1);
    }

    private boolean isTiled() {
        return tags.numbers(TIFF.TAG_TILE_WIDTH).length > 0;
    }

    private int blockColumns() {
        return tags.whole(TIFF.TAG_TILE_WIDTH, columns());
    }

    private int blockRows() {
        int perStrip = tags.whole(TIFF.TAG_ROWS_PER_STRIP, rows());
        return isTiled() ? tags.whole(TIFF.TAG_TILE_HEIGTH, 0) : perStrip < 0 ? rows() : Math.min(rows(), perStrip);
    }

    /** The library has no one exception for a damaged file, and believes the sizes that one claims. */
    private static <T> T withInput(GridFile file, Source.Parser<ImageInputStream, T> parser) {
        try (ImageInputStream input = new FileImageInputStream(file.path().toFile())) {
            return parser.parse(input);
        } catch (InputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            throw file.error("is a damaged TIFF, or cut short");
        } catch (OutOfMemoryError tooLarge) {
            throw file.error(
                    "is a damaged TIFF, or too large for the memory; allow more with, for example, JAVA_OPTS=-Xmx8g");
        }
    }
}
