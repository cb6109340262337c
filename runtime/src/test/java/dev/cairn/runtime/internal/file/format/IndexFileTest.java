package dev.cairn.runtime.internal.file.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFileTest {
    private static final int UNKNOWN = 999;

    @TempDir
    Path folder;

    @Test
    void skipsAnUnknownOptionalSectionAndRefusesARequiredOne() throws IOException {
        try (IndexFile file = new HandMadeFile()
                .with(Section.ARCS, 7, 8)
                .with(UNKNOWN, false, 1)
                .open(folder)) {
            assertThat(file.column(Section.ARCS).toInts()).containsExactly(7, 8);
        }
        assertThatThrownBy(() -> new HandMadeFile().with(UNKNOWN, true, 1).open(folder))
                .isInstanceOfSatisfying(
                        FormatException.class, e -> assertThat(e.fault()).isEqualTo(FormatException.Fault.TOO_NEW))
                .hasMessageContaining("section_999");
    }

    @Test
    void aParameterThatTheFileIsTooShortForIsZero() throws IOException {
        try (IndexFile file = new HandMadeFile().with(Section.PARAMETERS, 15, 4).open(folder)) {
            assertThat(file.get(Parameter.NODES)).isEqualTo(4);
            assertThat(file.get(Parameter.MOVES)).isZero();
            assertThatThrownBy(() -> file.get(Parameter.PLACES, 1, 9)).hasMessageContaining("places is 15");
        }
    }

    @Test
    void namesASectionThatIsMissingOrHasAnotherSize() throws IOException {
        try (IndexFile file = new HandMadeFile().with(Section.ARCS, 7, 8).open(folder)) {
            assertThatThrownBy(() -> file.column(Section.EXITS)).hasMessageContaining("exits is missing");
            assertThatThrownBy(() -> file.column(Section.ARCS, 3)).hasMessageContaining("arcs has 2 elements, not 3");
        }
    }

    @Test
    void takesARangeOfVersions() {
        for (int version = 2; version <= 4; version++) {
            int within = version;
            assertThatCode(() -> Header.checkVersion(within, 2, 4)).doesNotThrowAnyException();
        }
        assertThatThrownBy(() -> Header.checkVersion(1, 2, 4)).hasMessageContaining("build it again");
        assertThatThrownBy(() -> Header.checkVersion(5, 2, 4)).hasMessageContaining("use a newer Cairn");
    }

    @Test
    void aHeaderKeepsItsOwnVersion() {
        assertThat(new Header(7, 0, 0, 0, 0).encode().getInt(Long.BYTES)).isEqualTo(7);
        Header header = new Header(Header.VERSION, 3, 1L << 40, 1L << 39, -5);
        assertThat(Header.read(header.encode())).isEqualTo(header);
    }

    @Test
    void sectionsHaveDistinctIdsAndTwinsAgree() {
        assertThat(Stream.of(Section.values()).map(Section::id)).doesNotHaveDuplicates();
        assertThat(Stream.of(Section.values()).filter(section -> section.name().startsWith("UP_")))
                .isNotEmpty()
                .allSatisfy(up -> {
                    assertThat(Side.DOWN.of(up).name()).isEqualTo(up.name().replace("UP_", "DOWN_"));
                    assertThat(Side.DOWN.of(up).isRequired()).isEqualTo(up.isRequired());
                });
    }
}
