package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.generate.Landscape;
import dev.cairn.text.number.GridSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Makes a map. The same options give the same map.",
        footer = {
            "",
            "Examples:",
            "  cairn generate rooms --size 512x512 --width 16 -o rooms.map",
            "  cairn generate random --size 256x128 --blocked 20%% --seed 7 -o random.map"
        })
final class GenerateCommand implements Callable<Integer> {
    enum Kind {
        ROOMS,
        MAZE,
        RANDOM,
        CAVES
    }

    @Parameters(paramLabel = "rooms|maze|random|caves", description = "The kind of map.")
    private Kind kind;

    @Option(names = "--size", required = true, paramLabel = "WxH", description = "Columns and rows.")
    private String size;

    @Option(
            names = "--width",
            paramLabel = "N",
            description = "The width of a room (default 16) or of a maze's corridor (default 4).")
    private @Nullable Integer width;

    @Option(
            names = "--blocked",
            paramLabel = "N%",
            description =
                    "The share of blocked cells on a random map (default 20%%), or that caves grow from (default 45%%).")
    private @Nullable String blocked;

    @Option(names = "--seed", paramLabel = "N", description = "Picks one of the many such maps. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.map",
            description = "The map to write.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        boolean hasWalls = kind == Kind.ROOMS || kind == Kind.MAZE;
        if (hasWalls && blocked != null) throw new WrongUsage("--blocked is for random and caves");
        if (!hasWalls && width != null) throw new WrongUsage("--width is for rooms and maze");
        Landscape map = emptyMap();
        switch (kind) {
            case ROOMS -> map.rooms(width(16));
            case MAZE -> map.maze(width(4));
            case RANDOM -> map.scatter(share(20));
            case CAVES -> map.caves(share(45));
        }
        Outputs.write(output, map::writeTo);
        return ExitStatus.DONE;
    }

    private Landscape emptyMap() {
        try {
            return new Landscape(GridSize.parse(size), seed);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage("--size: " + e.getMessage());
        }
    }

    private int width(int usual) {
        if (width == null) return usual;
        if (width < 1 || width > GridSize.MAX_SIDE)
            throw new WrongUsage("--width must be from 1 to " + GridSize.MAX_SIDE + ", not " + width);
        return width;
    }

    private double share(int usualPercent) {
        return (blocked == null ? usualPercent : Units.percent("--blocked", blocked)) / 100;
    }
}
