package org.bezout.wire;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Frames: a big-endian 32-bit length, then one tagged {@link Datum}. What is read is untrusted. This runs in cold
 * workers, so it is one class, without lambdas or streams.
 */
public final class Wire {
    /** How deeply the values of one frame may nest. */
    public static final int MAX_DEPTH = 128;

    /** How many values one frame may hold: each takes far more of the heap than of the frame. */
    public static final int MAX_VALUES = 1 << 20;

    private static final int NULL = 0;
    private static final int FALSE = 1;
    private static final int TRUE = 2;
    private static final int INT = 3;
    private static final int REAL = 4;
    private static final int STR = 5;
    private static final int BYTES = 6;
    private static final int SEQ = 7;
    private static final int STRUCT = 8;

    private byte[] bytes;
    private int position;
    private int valuesLeft = MAX_VALUES;

    private Wire(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * Reads one frame.
     *
     * @throws EOFException if the stream ends before the frame does
     * @throws IOException if the frame is garbage, or longer than {@code maxBytes}
     */
    public static Datum read(InputStream in, int maxBytes) throws IOException {
        int length = new Wire(exactly(in, Integer.BYTES)).int32();
        if (length < 1 || length > maxBytes) {
            throw new IOException("a frame's length is out of bounds");
        }
        Wire frame = new Wire(exactly(in, length));
        Datum datum = frame.datum(1);
        if (frame.position != length) {
            throw new IOException("a frame goes on after its value");
        }
        return datum;
    }

    /** Writes one frame, and does not flush. */
    public static void write(OutputStream out, Datum datum) throws IOException {
        Wire frame = new Wire(new byte[256]);
        frame.position = Integer.BYTES;
        frame.put(datum);
        int end = frame.position;
        frame.position = 0;
        frame.putInt32(end - Integer.BYTES);
        out.write(frame.bytes, 0, end);
    }

    private static byte[] exactly(InputStream in, int length) throws IOException {
        // Grows with what arrives, so a false length reserves nothing.
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private Datum datum(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("a frame nests too deeply");
        }
        int tag = bytes[take(1)];
        return switch (tag) {
            case NULL -> Datum.NULL;
            case FALSE, TRUE -> new Datum.Bool(tag == TRUE);
            case INT -> integer();
            case REAL -> new Datum.Real(Double.longBitsToDouble((long) int32() << 32 | (int32() & 0xFFFFFFFFL)));
            case STR -> new Datum.Str(text());
            case BYTES -> block();
            case SEQ -> seq(depth);
            case STRUCT -> struct(depth);
            default -> throw new IOException("a frame has an unknown tag");
        };
    }

    private Datum integer() throws IOException {
        int length = int32();
        int start = take(length);
        return new Datum.Int(length == 0 ? BigInteger.ZERO : new BigInteger(bytes, start, length));
    }

    private String text() throws IOException {
        int length = int32();
        return new String(bytes, take(length), length, StandardCharsets.UTF_8);
    }

    private Datum block() throws IOException {
        int length = int32();
        int start = take(length);
        return new Datum.Bytes(Arrays.copyOfRange(bytes, start, start + length));
    }

    private Datum seq(int depth) throws IOException {
        int count = count();
        List<Datum> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(datum(depth + 1));
        }
        return new Datum.Seq(items);
    }

    private Datum struct(int depth) throws IOException {
        Map<String, Datum> fields = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            fields.put(text(), datum(depth + 1));
        }
        return new Datum.Struct(fields);
    }

    private int count() throws IOException {
        int count = int32();
        if (count < 0 || count > bytes.length - position || count > valuesLeft) {
            throw new IOException("a frame has too many values");
        }
        valuesLeft -= count;
        return count;
    }

    private int int32() throws IOException {
        int at = take(Integer.BYTES);
        return bytes[at] << 24 | (bytes[at + 1] & 0xFF) << 16 | (bytes[at + 2] & 0xFF) << 8 | (bytes[at + 3] & 0xFF);
    }

    /** Steps over the next bytes, and gives their start. */
    private int take(int length) throws IOException {
        if (length < 0 || length > bytes.length - position) {
            throw new IOException("a value runs past its frame");
        }
        position += length;
        return position - length;
    }

    private void put(Datum datum) {
        if (datum instanceof Datum.Int integer) {
            putTag(INT);
            putBlock(integer.value().toByteArray());
        } else if (datum instanceof Datum.Seq seq) {
            putTag(SEQ);
            putInt32(seq.items().size());
            for (Datum item : seq.items()) {
                put(item);
            }
        } else if (datum instanceof Datum.Str text) {
            putTag(STR);
            putBlock(text.value().getBytes(StandardCharsets.UTF_8));
        } else if (datum instanceof Datum.Null) {
            putTag(NULL);
        } else if (datum instanceof Datum.Struct struct) {
            putTag(STRUCT);
            putInt32(struct.fields().size());
            for (Map.Entry<String, Datum> field : struct.fields().entrySet()) {
                putBlock(field.getKey().getBytes(StandardCharsets.UTF_8));
                put(field.getValue());
            }
        } else if (datum instanceof Datum.Bool bool) {
            putTag(bool.value() ? TRUE : FALSE);
        } else if (datum instanceof Datum.Real real) {
            long bits = Double.doubleToLongBits(real.value());
            putTag(REAL);
            putInt32((int) (bits >> 32));
            putInt32((int) bits);
        } else {
            putTag(BYTES);
            putBlock(((Datum.Bytes) datum).value());
        }
    }

    private void putTag(int tag) {
        reserve(1);
        bytes[position++] = (byte) tag;
    }

    private void putInt32(int value) {
        reserve(Integer.BYTES);
        bytes[position] = (byte) (value >> 24);
        bytes[position + 1] = (byte) (value >> 16);
        bytes[position + 2] = (byte) (value >> 8);
        bytes[position + 3] = (byte) value;
        position += Integer.BYTES;
    }

    private void putBlock(byte[] block) {
        putInt32(block.length);
        reserve(block.length);
        System.arraycopy(block, 0, bytes, position, block.length);
        position += block.length;
    }

    private void reserve(int length) {
        if (length > bytes.length - position) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, position + length));
        }
    }
}
