package dev.steinet.formats.internal.elevation;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * One strip or tile, shown to the TIFF library as a file of its own. The library fails on a part of a tiled image and on
 * masks, but unpacks a lone strip of grey well.
 */
final class TiffBlock extends ImageInputStreamImpl {
    private static final int HEADER_BYTES = 256;
    private static final short TIFF_MARK = 42;
    private static final int DIRECTORY_AT = 8;

    private final ImageInputStream file;
    private final long start;
    private final long bytes;
    private final byte[] header = new byte[HEADER_BYTES];

    /** Takes the open file in its byte order, the tags of the image, and the block's place in the file and size in cells. */
    TiffBlock(ImageInputStream file, TiffTags image, long start, long bytes, int columns, int rows) {
        this.file = file;
        this.start = start;
        this.bytes = bytes;
        Map<Integer, Integer> tags = new TreeMap<>(Map.of(
                TIFF.TAG_IMAGE_WIDTH, columns,
                TIFF.TAG_IMAGE_HEIGHT, rows,
                TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1,
                TIFF.TAG_STRIP_OFFSETS, HEADER_BYTES,
                TIFF.TAG_ROWS_PER_STRIP, rows,
                TIFF.TAG_STRIP_BYTE_COUNTS, (int) bytes));
        IntStream.of(
                        TIFF.TAG_BITS_PER_SAMPLE,
                        TIFF.TAG_COMPRESSION,
                        TIFF.TAG_FILL_ORDER,
                        TIFF.TAG_PREDICTOR,
                        TIFF.TAG_SAMPLE_FORMAT)
                .forEach(tag -> tags.put(tag, image.whole(tag, 1)));
        byte order = (byte) (file.getByteOrder().equals(ByteOrder.BIG_ENDIAN) ? 'M' : 'I');
        ByteBuffer out = ByteBuffer.wrap(header).order(file.getByteOrder());
        out.put(order).put(order).putShort(TIFF_MARK).putInt(DIRECTORY_AT).putShort((short) tags.size());
        tags.forEach((tag, value) -> out.putShort(tag.shortValue())
                .putShort(TIFF.TYPE_LONG)
                .putInt(1)
                .putInt(value));
    }

    @Override
    public long length() {
        return HEADER_BYTES + bytes;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        bitOffset = 0;
        int count = (int) Math.min(most, (streamPos < HEADER_BYTES ? HEADER_BYTES : length()) - streamPos);
        if (count <= 0) {
            return most == 0 ? 0 : -1;
        }
        if (streamPos < HEADER_BYTES) {
            System.arraycopy(header, (int) streamPos, into, offset, count);
        } else {
            file.seek(start + streamPos - HEADER_BYTES);
            file.readFully(into, offset, count);
        }
        streamPos += count;
        return count;
    }
}
