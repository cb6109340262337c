package dev.cairn.conformance.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Drawing;
import dev.cairn.conformance.oracle.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledTest {
    private static final String MAP = "<map width='3' height='1'>%s</map>";
    private static final String INFINITE =
            "<map width='9' height='9' infinite='1'><layer><data encoding='csv'>%s</data></layer></map>";
    private static final String CHUNK = "<chunk x='%d' y='0' width='2' height='1'>%s</chunk>";

    @ParameterizedTest
    @ValueSource(strings = {"level.tmx", "level.tmj"})
    void aLayerIsPickedByItsNameOrItsPath(String name) throws IOException {
        IndexBuilder builder = IndexBuilder.fromFile(Path.of("src/test/resources/inputs", name));
        assertThatThrownBy(() -> Drawing.of(builder))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("'Floor', 'Cellar/Walls'");
        assertThat(Drawing.of(builder.layer("Walls"))).isEqualTo(".@.|...");
        assertThat(Drawing.of(builder.layer("Cellar/Walls").costOfNumber(7, 1))).isEqualTo("...|...");
        assertThat(Drawing.of(builder.layer("Floor"))).isEqualTo("@@@|@@@");
        assertThatThrownBy(() -> Drawing.of(builder.layer("walls")))
                .hasMessageContaining("no single layer of tiles named 'walls'");
    }

    /** The wall is tile 1, flipped. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<data encoding='csv'>\n0,2147483649,0\n</data>",
                "<data encoding='base64' compression='zstd'>KLUv/SAMYQAAAAAAAAEAAIAAAAAA</data>",
                "<data><tile/><tile gid='2147483649'/><tile gid='0'/></data>",
                "<data encoding='base64'>\n AAAAAAEAAIAAAAAA\n</data>"
            })
    void readsEveryFormOfData(String data) throws IOException {
        IndexBuilder builder =
                builder("<!DOCTYPE map SYSTEM 'map.dtd'>" + MAP.formatted("<layer>" + data + "</layer>"));
        assertThat(Drawing.of(builder)).isEqualTo(".@.");
        assertThat(Drawing.of(builder.costOfNumber(1, 3))).isEqualTo("...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"infinite.tmx", "infinite.tmj"})
    void anInfiniteMapEndsWithTheChunksOfAllItsLayers(String name) throws IOException {
        List<String> notices = new ArrayList<>();
        assertThat(Drawing.of(IndexBuilder.fromFile(Path.of("src/test/resources/inputs", name))
                        .layer("Walls")
                        .progress(Scratch.notices(notices::add))))
                .isEqualTo(".@....|...@..");
        assertThat(notices).singleElement().asString().endsWith("the tile at Tiled's 0,0 is the cell 2,0");
    }

    @Test
    void theCellsOfAnInfiniteMapKeepTheirNumbers() throws IOException {
        assertThat(Drawing.of(builder(INFINITE.formatted(CHUNK.formatted(2, "0,7")))))
                .isEqualTo("...@");
        assertRefused("past the limit", INFINITE.formatted(CHUNK.formatted(2_000_000_000, "0,7")));
    }

    @Test
    void inACsvExportEveryNumberButMinusOneIsATile() throws IOException {
        List<String> notices = new ArrayList<>();
        IndexBuilder builder = builder("-1,0,17\n-1,-2147483645,-1").progress(Scratch.notices(notices::add));
        assertThatThrownBy(() -> Drawing.of(builder))
                .hasMessageContaining("in Tiled's CSV -1 is empty and 0 is a tile");
        assertThat(Drawing.of(builder.costOfNumber(-1, 1).costOfNumber(0, 0))).isEqualTo(".@@|.@.");
        assertThat(Drawing.of(builder.costOfNumber(3, 2))).isEqualTo(".@@|...");
        assertThat(Drawing.of(builder("0,1,2\n-1,-1,-1").costOfNumber(-1, 1).costOfNumber(0, 0)))
                .isEqualTo("@@@|...");
        notices.clear();
        assertThat(Drawing.of(builder("-1,-1\n0,1").costOfNumber(-1, 1).progress(Scratch.notices(notices::add))))
                .isEqualTo("..|.@");
        assertThat(notices).singleElement().asString().contains(":2: 0 is read as open ground");
    }

    @Test
    void refusesWhatItCannotPlace() {
        Map.of(
                        "fewer tiles than the map's 3 cells",
                        MAP.formatted("<layer><data encoding='csv'>0,0</data></layer>"),
                        "has an offset",
                        MAP.formatted("<group offsetx='16'><layer><data encoding='csv'>0,0,0</data></layer></group>"),
                        "packed with 'xz'",
                        MAP.formatted("<layer><data encoding='base64' compression='xz'>AAAA</data></layer>"),
                        "data is damaged",
                        MAP.formatted("<layer><data encoding='base64' compression='zstd'>AAAA</data></layer>"),
                        "the map is 'hexagonal'",
                        "<map orientation='hexagonal' width='1' height='1'/>",
                        "is infinite and has no tiles",
                        "{\"infinite\": true, \"layers\": [{\"chunks\": []}]}",
                        "chunks of the layer overlap",
                        INFINITE.formatted(CHUNK.formatted(0, "0,0").repeat(2)),
                        "the chunk at 4,0 has fewer tiles",
                        INFINITE.formatted(CHUNK.formatted(4, "0")),
                        "past the limit",
                        "<map width='99999' height='99999'><layer/></map>",
                        "was referenced, but not declared",
                        "<!DOCTYPE map [<!ENTITY e SYSTEM 'secret.txt'>]>" + MAP.formatted("&e;"))
                .forEach(TiledTest::assertRefused);
    }

    @Test
    void documentsHaveLimitsOfDepthAndOfEmptiness() {
        assertRefused("nested too deeply", MAP.formatted("<a>".repeat(100)));
        assertRefused("nested too deeply", "{\"a\": " + "[".repeat(100_000));
        assertRefused("nested too deeply", "image: " + "[".repeat(100_000));
        assertRefused("hold no data", "[[0," + " ".repeat(9_000_000));
        assertRefused("hold no data", MAP.formatted("<layer><data>" + " ".repeat(9_000_000)));
    }

    private static void assertRefused(String message, String text) {
        assertThatThrownBy(() -> Drawing.of(builder(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static IndexBuilder builder(String text) throws IOException {
        return IndexBuilder.fromFile(Files.writeString(Scratch.file(), text));
    }
}
