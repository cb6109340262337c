package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandTest {
    @TempDir
    Path folder;

    @Test
    void anIndexKeepsTheProfileThatItWasBuiltWith() throws IOException {
        String truck = Run.of("profile", "truck").output();
        Path profile = Files.writeString(folder.resolve("fleet.json"), truck);
        Path extract = Files.writeString(folder.resolve("lane.osm"), """
        <osm version="0.6"><node id="1" lon="0" lat="0"/><node id="2" lon="0.001" lat="0"/>
        <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>
        """);
        Path index = folder.resolve("lane.cairn");
        Run.of("build", extract, "--profile", profile, "-o", index).output();
        assertThat(Run.of("profile", index).output()).isEqualTo(truck).contains("\"hgv\"", "\"residential\": 30");
        assertThat(Run.of("info", index).output()).contains("fleet.json").doesNotContain("hgv");
    }

    @Test
    void anUnknownNameGetsTheKnownOnes() {
        Run.of("profile", "lorry").failsWith(2, "car, bike, foot, van, truck");
    }
}
