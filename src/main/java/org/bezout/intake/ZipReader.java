package org.bezout.intake;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.bezout.text.Text;

/**
 * Reads a zip's directory entry by entry, and a member only when it is opened. The libraries hold the whole directory
 * in memory before any limit can be applied to it. The layout is that of PKWARE's APPNOTE, section 4.3.
 */
final class ZipReader {
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int LOCATOR_64_BYTES = 20;
    private static final int ENTRY = 0x02014b50;
    private static final int ENTRY_BYTES = 46;
    private static final int MEMBER = 0x04034b50;
    private static final int MEMBER_BYTES = 30;
    private static final int SIZES_64_FIELD = 0x0001;
    private static final int UNICODE_PATH_FIELD = 0x7075;
    private static final long SEE_64 = 0xFFFFFFFFL;
    private static final int DOS_FOLDER = 0x10;
    private static final int UNIX_FILE_TYPE = 0xF000;
    private static final int UNIX_LINK = 0xA000;
    private static final Set<Integer> UNIX_PIPE_AND_DEVICES = Set.of(0x1000, 0x2000, 0x6000);

    private record Member(int method, boolean encrypted, long crc, long size, long packedSize, long offset) {}

    private final FileChannel file;

    ZipReader(FileChannel file) {
        this.file = file;
    }

    void readInto(ArchiveTree tree) throws IOException {
        try (InputStream directory = new BufferedInputStream(directory(), 1 << 16)) {
            while (directory.available() > 0) {
                readEntry(directory, tree);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException malformed) {
            throw new IOException(malformed);
        }
    }

    private InputStream directory() throws IOException {
        int tailBytes = (int) Math.min(file.size(), LOCATOR_64_BYTES + END_BYTES + 0xFFFF);
        ByteBuffer tail = readAt(file.size() - tailBytes, tailBytes);
        int end = tailBytes - END_BYTES;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        if (end < 0) {
            throw new EOFException();
        }
        if (end >= LOCATOR_64_BYTES && tail.getInt(end - LOCATOR_64_BYTES) == LOCATOR_64) {
            ByteBuffer end64 = readAt(tail.getLong(end - LOCATOR_64_BYTES + 8), 56);
            return new Slice(file, end64.getLong(48), end64.getLong(40));
        }
        return new Slice(file, int32(tail, end + 16), int32(tail, end + 12));
    }

    private void readEntry(InputStream directory, ArchiveTree tree) throws IOException {
        ByteBuffer header = read(directory, ENTRY_BYTES);
        expect(header.getInt(0) == ENTRY);
        byte[] name = read(directory, header.getChar(28)).array();
        ByteBuffer extra = read(directory, header.getChar(30));
        directory.skipNBytes(header.getChar(32));

        ByteBuffer sizes64 = field(extra, SIZES_64_FIELD);
        long size = widen(int32(header, 24), sizes64);
        long packedSize = widen(int32(header, 20), sizes64);
        long offset = widen(int32(header, 42), sizes64);
        boolean encrypted = (header.getChar(8) & 1) != 0;
        Member member = new Member(header.getChar(10), encrypted, int32(header, 16), size, packedSize, offset);
        int unixType = header.getChar(40) & UNIX_FILE_TYPE;

        String path = path(name, field(extra, UNICODE_PATH_FIELD));
        if (path.endsWith("/") || path.endsWith("\\") || (size == 0 && (header.get(38) & DOS_FOLDER) != 0)) {
            tree.addFolder(path);
        } else {
            tree.add(path, own -> node(own, member, unixType));
        }
    }

    private Node node(String name, Member member, int unixType) {
        if (Budget.isBomb(member.packedSize(), member.size())) {
            return new Node.Refused(name, Text.of("intake.bomb", Budget.PACKING_RATIO));
        } else if (UNIX_PIPE_AND_DEVICES.contains(unixType) && member.size() == 0) {
            return new Node.Refused(name, Text.of("intake.special-file"));
        } else if (unixType == UNIX_LINK) {
            try (InputStream target = open(member)) {
                return ArchiveTree.link(name, Names.decode(target.readNBytes(Budget.PATH_LENGTH + 1)));
            } catch (IOException e) {
                return new Node.Refused(name, Refusal.explain(e));
            }
        }
        return new Node.File(name, member.size(), () -> open(member), null);
    }

    /** The stream fails unless it gives exactly the size and the sum that the directory declared. */
    private InputStream open(Member member) throws IOException {
        if (member.encrypted()) {
            throw new Refusal("intake.encrypted");
        }
        ByteBuffer header = readAt(member.offset(), MEMBER_BYTES);
        expect(header.getInt(0) == MEMBER);
        // Packing adds little even to random data; more is padding, which many entries could share to waste time.
        expect(member.packedSize() - 1024 <= 2 * member.size());
        long start = member.offset() + MEMBER_BYTES + header.getChar(26) + header.getChar(28);
        InputStream unpacked = unpack(member.method(), new Slice(file, start, member.packedSize()));
        CRC32 crc = new CRC32();
        long[] left = {member.size()};
        return new Watched(unpacked, (bytes, offset, count) -> {
            if (count < 0) {
                expect(left[0] == 0 && crc.getValue() == member.crc());
            } else {
                crc.update(bytes, offset, count);
                left[0] -= count;
                expect(left[0] >= 0);
            }
        });
    }

    private static InputStream unpack(int method, InputStream packed) throws IOException {
        return switch (method) {
            case 0 -> packed;
            case 8 ->
                new InflaterInputStream(packed, new Inflater(true), 1 << 13) {
                    @Override
                    public void close() {
                        inf.end();
                    }
                };
            case 9 -> new Deflate64CompressorInputStream(new BufferedInputStream(packed));
            case 12 -> new BZip2CompressorInputStream(new BufferedInputStream(packed));
            default -> throw new Refusal("intake.unsupported-archive");
        };
    }

    /** Some archivers add the name in UTF-8, after a version byte and the sum of the plain name. */
    private static String path(byte[] name, ByteBuffer unicode) {
        CRC32 crc = new CRC32();
        crc.update(name);
        if (unicode.limit() <= 5 || int32(unicode, 1) != crc.getValue()) {
            return Names.decode(name);
        }
        byte[] utf8 = new byte[unicode.limit() - 5];
        unicode.get(5, utf8);
        return Names.decode(utf8);
    }

    /** The data of an extra field; empty if there is none. */
    private static ByteBuffer field(ByteBuffer extra, int id) {
        for (int at = 0; at + 4 <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
            if (extra.getChar(at) == id) {
                return extra.slice(at + 4, extra.getChar(at + 2)).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return ByteBuffer.allocate(0);
    }

    private static long widen(long value, ByteBuffer sizes64) throws IOException {
        long wide = value == SEE_64 ? sizes64.getLong() : value;
        expect(wide >= 0);
        return wide;
    }

    private static long int32(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private ByteBuffer readAt(long position, int count) throws IOException {
        return read(new Slice(file, position, count), count);
    }

    private static ByteBuffer read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        expect(bytes.length == count);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void expect(boolean sound) throws Refusal {
        if (!sound) {
            throw new Refusal("intake.damaged");
        }
    }
}
