package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.format.FormatException.Fault;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * The first 64 bytes of a file.
 *
 * <pre>
 *  0       8         12         16            24             32          36     60     64
 *  +-------+---------+----------+-------------+--------------+-----------+------+------+
 *  | magic | version | sections | file length | table offset | table CRC | zero | CRC  |
 *  +-------+---------+----------+-------------+--------------+-----------+------+------+
 * </pre>
 */
public record Header(int version, int sections, long fileLength, long tableOffset, int tableChecksum) {
    public static final int BYTES = 64;

    /** The version that is written. */
    public static final int VERSION = 1;

    /** That of the first release. Every version from it to {@link #VERSION} is read. */
    private static final int OLDEST_VERSION = 1;

    /** The bytes 0x89, "CAIRN", CR, LF: a transfer as text spoils them. */
    private static final long MAGIC = 0x0A0D_4E52_4941_4389L;

    private static final int CHECKSUM = BYTES - Integer.BYTES;

    /** Whether a file that begins with these bytes claims to be an index. */
    public static boolean hasMagic(ByteBuffer start) {
        return start.limit() >= Long.BYTES
                && start.order(ByteOrder.LITTLE_ENDIAN).getLong(0) == MAGIC;
    }

    /** Reads from up to {@link #BYTES} bytes. The version goes first: another may place its checksum elsewhere. */
    static Header read(ByteBuffer bytes) {
        if (!hasMagic(bytes)) {
            throw new FormatException(Fault.NOT_AN_INDEX, "not a Cairn index");
        }
        if (bytes.limit() < BYTES) throw FormatException.damaged("it is cut short inside its header");
        int version = bytes.position(Long.BYTES).getInt();
        checkVersion(Integer.toUnsignedLong(version), OLDEST_VERSION, VERSION);
        if (bytes.getInt(CHECKSUM) != checksum(bytes.slice(0, CHECKSUM))) {
            throw FormatException.damaged("the header's checksum is wrong");
        }
        return new Header(version, bytes.getInt(), bytes.getLong(), bytes.getLong(), bytes.getInt());
    }

    static void checkVersion(long version, int oldest, int newest) {
        String found = "the index has format version " + version + ", but this Cairn reads ";
        if (version > newest)
            throw new FormatException(Fault.TOO_NEW, found + "up to " + newest + "; use a newer Cairn");
        if (version < oldest)
            throw new FormatException(Fault.TOO_OLD, found + "from " + oldest + " on; build it again");
    }

    public ByteBuffer encode() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(MAGIC).putInt(version).putInt(sections);
        bytes.putLong(fileLength).putLong(tableOffset).putInt(tableChecksum);
        return bytes.putInt(CHECKSUM, checksum(bytes.slice(0, CHECKSUM))).clear();
    }

    /** The CRC32C of the bytes that remain in a buffer, which is left as it was. */
    public static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }
}
