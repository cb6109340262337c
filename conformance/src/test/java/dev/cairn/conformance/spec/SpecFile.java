package dev.cairn.conformance.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** The container, with every checksum checked. */
final class SpecFile {
    private final ByteBuffer file;
    private final Map<Integer, long[]> sections = new HashMap<>();

    SpecFile(Path path) throws IOException {
        file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(file.array(), 0, 8))
                .isSubstringOf(Spec.TEXT);
        assertThat(file.getInt(Spec.number("version"))).isEqualTo(1);
        assertThat(file.getLong(Spec.number("file_length"))).isEqualTo(file.limit());
        assertThat(file.getInt(Spec.number("header_crc"))).isEqualTo(crc(0, Spec.number("header_crc")));
        int table = (int) file.getLong(Spec.number("table_offset"));
        assertThat(file.limit() - table).isEqualTo(32 * file.getInt(Spec.number("sections")));
        assertThat(file.getInt(Spec.number("table_crc"))).isEqualTo(crc(table, file.limit() - table));
        for (int row = table; row < file.limit(); row += 32) readSection(row);
    }

    private void readSection(int row) {
        int width = file.getShort(row + Spec.number("width"));
        int offset = (int) file.getLong(row + Spec.number("offset"));
        int length = (int) file.getLong(row + Spec.number("length"));
        assertThat(offset % 64).isZero();
        assertThat(file.getInt(row + Spec.number("crc"))).isEqualTo(crc(offset, length));
        sections.put(
                file.getInt(row + Spec.number("id")),
                IntStream.range(0, length / width)
                        .mapToLong(i -> file.getLong(offset + i * width) & -1L >>> (64 - 8 * width))
                        .toArray());
    }

    private int crc(int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(file.slice(offset, length));
        return (int) crc.getValue();
    }

    boolean has(String name) {
        return sections.containsKey(Spec.number(name));
    }

    long[] section(String name) {
        return requireNonNull(sections.get(Spec.number(name)), name);
    }

    int get(String name, long index) {
        return Math.toIntExact(section(name)[(int) index]);
    }

    long parameter(String name) {
        return Spec.number(name) < section("parameters").length ? section("parameters")[Spec.number(name)] : 0;
    }

    /** The keys of {@code notes} or {@code counts}. */
    List<String> keys(String name) {
        byte[] bytes = new byte[section(name).length];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) get(name, i);
        String[] strings = new String(bytes, UTF_8).split("\0", -1);
        return IntStream.range(0, strings.length / 2)
                .mapToObj(i -> strings[2 * i])
                .toList();
    }
}
