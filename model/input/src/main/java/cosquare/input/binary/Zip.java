package cosquare.input.binary;

import cosquare.input.entry.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** A zip archive in memory, read from its directory: one written to a stream has its sizes nowhere else. */
final class Zip {
    private static final int END = 0x06054b50;
    private static final int LISTING = 0x02014b50;
    private static final int END_LENGTH = 22;
    private static final int LISTING_LENGTH = 46;
    private static final int HEADER_LENGTH = 30;
    private static final int DEFLATED = 8;

    record Member(String name, int method, int checksum, int length, int header) {}

    private final byte[] bytes;
    private final ByteBuffer buffer;

    Zip(byte[] bytes) {
        this.bytes = bytes;
        this.buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    List<Member> members() throws IOException {
        int end = bytes.length - END_LENGTH;
        while (end >= 0 && buffer.getInt(end) != END) {
            end--;
        }
        require(end, END_LENGTH);
        int count = buffer.getChar(end + 10);
        Limits.checkOrder(count);
        List<Member> members = new ArrayList<>();
        for (int at = buffer.getInt(end + 16); members.size() < count; ) {
            require(at, LISTING_LENGTH);
            if (buffer.getInt(at) != LISTING) {
                throw new ZipException();
            }
            int nameLength = buffer.getChar(at + 28);
            require(at + LISTING_LENGTH, nameLength);
            members.add(new Member(
                    new String(bytes, at + LISTING_LENGTH, nameLength, StandardCharsets.UTF_8),
                    buffer.getChar(at + 10),
                    buffer.getInt(at + 16),
                    buffer.getInt(at + 20),
                    buffer.getInt(at + 42)));
            at += LISTING_LENGTH + nameLength + buffer.getChar(at + 30) + buffer.getChar(at + 32);
        }
        return members;
    }

    byte[] content(Member member) throws IOException {
        int header = member.header();
        require(header, HEADER_LENGTH);
        int start = header + HEADER_LENGTH + buffer.getChar(header + 26) + buffer.getChar(header + 28);
        require(start, member.length());
        // Without its wrapper, zlib may ask for one byte more.
        InputStream stored =
                new ByteArrayInputStream(bytes, start, member.length() + (member.method() == DEFLATED ? 1 : 0));
        Inflater inflater = new Inflater(true);
        try {
            byte[] content = InputBytes.limited(
                    member.method() == DEFLATED ? new InflaterInputStream(stored, inflater) : stored);
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if ((int) checksum.getValue() != member.checksum()) {
                throw new ZipException();
            }
            return content;
        } finally {
            inflater.end();
        }
    }

    private void require(int at, int length) throws ZipException {
        if (at < 0 || length < 0 || (long) at + length > bytes.length) {
            throw new ZipException();
        }
    }
}
