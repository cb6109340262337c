package dev.cairn.conformance.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reads a file with no class of the runtime: section ids come from the tables of {@code layout-spec.md}. */
class LayoutSpecTest {
    private final TestGrid grid = Scratch.town(20);
    private final Map<Integer, long[]> sections = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private String spec;

    @BeforeEach
    void readContainer() throws IOException {
        spec = Files.readString(Path.of("../layout-spec.md"));
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(Scratch.write(grid.builder())))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(file.array(), 0, 8))
                .isSubstringOf(spec);
        assertThat(file.getInt(number("version"))).isEqualTo(1);
        assertThat(file.getLong(number("file_length"))).isEqualTo(file.limit());
        assertThat(file.getInt(number("header_crc"))).isEqualTo(crc(file, 0, number("header_crc")));
        int table = (int) file.getLong(number("table_offset"));
        assertThat(file.limit() - table).isEqualTo(32 * file.getInt(number("sections")));
        assertThat(file.getInt(number("table_crc"))).isEqualTo(crc(file, table, file.limit() - table));
        for (int row = table; row < file.limit(); row += 32) {
            int width = file.getShort(row + number("width"));
            int offset = (int) file.getLong(row + number("offset"));
            int length = (int) file.getLong(row + number("length"));
            assertThat(offset % 64).isZero();
            assertThat(file.getInt(row + number("crc"))).isEqualTo(crc(file, offset, length));
            sections.put(
                    file.getInt(row + number("id")),
                    IntStream.range(0, length / width)
                            .mapToLong(i -> file.getLong(offset + i * width) & -1L >>> (64 - 8 * width))
                            .toArray());
        }
    }

    @Test
    void describesEverySection() {
        for (Section section : Section.values()) {
            if (!section.label().startsWith("down_"))
                assertThat(number(section.label())).isEqualTo(section.id());
        }
        for (Parameter parameter : Parameter.values())
            assertThat(number(parameter.name().toLowerCase(Locale.ROOT))).isEqualTo(parameter.position());
    }

    @Test
    void givesTheOpenCells() {
        assertThat(parameter("grid_width")).isEqualTo(grid.width());
        for (int cell = 0; cell < parameter("places"); cell++) {
            assertThat(section("open_cells")[cell / 8] >> cell % 8 & 1).isEqualTo(grid.costs()[cell]);
        }
    }

    @Test
    void givesTheLengthOfEveryRouteWithInnerSegments() {
        List<long[]> upward = IntStream.range(0, grid.costs().length)
                .mapToObj(this::upwardWeights)
                .toList();
        for (int from = 0; from < upward.size(); from++) {
            TestGrid.Truth truth = grid.from(from);
            for (int to = 0; to < upward.size(); to++) {
                if (grid.costs()[from] == 0 || truth.turns()[to] < 3) continue;
                long best = Long.MAX_VALUE;
                for (int peak = 0; peak < upward.get(to).length; peak++)
                    best = Math.min(best, upward.get(from)[peak] + upward.get(to)[peak]);
                assertThat((double) best / parameter("straight_weight")).isCloseTo(truth.length()[to], within(0.01));
            }
        }
    }

    private void connect(int cell, long[] weights) {
        for (int direction = 0; direction < 8; direction++) {
            int steps = clearance(cell, direction) / 2;
            for (int i = 1; i <= steps; i++) {
                int passed = cell + i * stride(direction);
                if (i == 1 || i == steps) seed(passed, i * step(direction), weights);
                for (int turned : new int[] {(direction + 1) % 8, (direction + 7) % 8}) {
                    int side = clearance(passed, turned);
                    if (side % 2 == 1)
                        seed(
                                passed + side / 2 * stride(turned),
                                i * step(direction) + side / 2 * step(turned),
                                weights);
                }
            }
        }
    }

    private int clearance(int cell, int direction) {
        return (int) section("corner_clearances")[8 * cell + direction] & 0xFF;
    }

    private void seed(int cell, long weight, long[] weights) {
        long word = section("node_cells")[cell / 32];
        if ((word >> cell % 32 & 1) == 0) return;
        weights[(int) section("place_nodes")[(int) (word >> 32) + Long.bitCount(word & (1L << cell % 32) - 1)]] =
                weight;
    }

    private int stride(int direction) {
        double angle = direction * Math.PI / 4;
        return (int) (Math.round(Math.sin(angle)) * grid.width() + Math.round(Math.cos(angle)));
    }

    private long step(int direction) {
        return parameter(direction % 2 == 0 ? "straight_weight" : "diagonal_weight");
    }

    @Test
    void unpacksEveryEdgeToAPathOfItsWeight() {
        long[] places = section("node_places");
        for (int tail = 0; tail < places.length; tail++) {
            for (int edge = (int) section("up_offsets")[tail]; edge < section("up_offsets")[tail + 1]; edge++) {
                long ref = section("up_paths")[edge];
                if ((ref >> 1 & 3) == 2) ref = section("unpack_links")[(int) (ref >> 3)];
                long cell = places[tail];
                long weight = 0;
                for (long run : steps(ref)) {
                    cell += (run >> 3) * stride((int) run & 7);
                    weight += (run >> 3) * step((int) run & 7);
                }
                assertThat(cell).isEqualTo(places[head(tail, edge)]);
                assertThat(weight).isEqualTo(weight(edge));
            }
        }
    }

    private List<Long> steps(long ref) {
        int index = (int) (ref >> 3);
        List<Long> steps = new ArrayList<>();
        if ((ref >> 1 & 3) == 0) {
            for (int i = 1; i <= section("unpack_steps")[index]; i++) steps.add(section("unpack_steps")[index + i]);
        } else {
            steps.addAll(steps(section("unpack_links")[index]));
            steps.addAll(steps(section("unpack_links")[index + 1]));
        }
        if ((ref & 1) == 1) {
            Collections.reverse(steps);
            steps.replaceAll(run -> run ^ 4);
        }
        return steps;
    }

    private long[] upwardWeights(int start) {
        long[] weights = new long[(int) parameter("nodes")];
        Arrays.fill(weights, Long.MAX_VALUE / 4);
        connect(start, weights);
        for (int tail = 0; tail < weights.length; tail++) {
            for (int edge = (int) section("up_offsets")[tail]; edge < section("up_offsets")[tail + 1]; edge++) {
                int head = head(tail, edge);
                weights[head] = Math.min(weights[head], weights[tail] + weight(edge));
            }
        }
        return weights;
    }

    private int head(int tail, int edge) {
        long[] depths = section("tree_depths");
        long[] parents = section("tree_parents");
        long depth = section("up_edges")[edge] & (1L << depthBits()) - 1;
        int head = tail;
        while (depths[head] > depth) head += (int) parents[head];
        return head;
    }

    private long weight(int edge) {
        return section("up_edges")[edge] >>> depthBits();
    }

    private int depthBits() {
        return Long.toBinaryString(parameter("tree_height")).length();
    }

    /** The number in the first column of the table row that has this name in its second. */
    private int number(String name) {
        return numbers.computeIfAbsent(name, unused -> {
            Matcher row =
                    Pattern.compile("(?m)^\\| (\\d+) \\| `" + name + "` \\|").matcher(spec);
            assertThat(row.find()).as(name + " is in the specification").isTrue();
            return Integer.valueOf(row.group(1));
        });
    }

    private long[] section(String name) {
        return sections.get(number(name));
    }

    private long parameter(String name) {
        return section("parameters")[number(name)];
    }

    private static int crc(ByteBuffer file, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(file.slice(offset, length));
        return (int) crc.getValue();
    }
}
