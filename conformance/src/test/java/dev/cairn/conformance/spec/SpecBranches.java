package dev.cairn.conformance.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** The seeds that a file with eight moves lists as branches. */
record SpecBranches(SpecFile file) {
    List<SpecPlaces.Seed> seeds(int cell) {
        SpecPlaces places = new SpecPlaces(file);
        int width = places.width();
        int height = (int) file.parameter("places") / width;
        int nodeBits = digits(file.parameter("nodes"));
        int stepBits = digits(Math.max(width, height) - 1);
        List<SpecPlaces.Seed> seeds = new ArrayList<>();
        for (int direction = 0, before = 0; direction < 8; direction++) {
            boolean isRow = direction % 4 == 0;
            int length = isRow ? width : height;
            int blocks = (length + 15) / 16;
            int x = cell % width;
            int y = cell / width;
            int track = isRow ? y : Math.floorMod(x - SpecPlaces.DX[direction] * SpecPlaces.DY[direction] * y, width);
            int along = isRow ? x : y;
            int own = direction < 4 ? along : length - 1 - along;
            for (int i = file.get("branch_offsets", before + track * blocks);
                    i < file.get("branch_offsets", before + (track + 1) * blocks);
                    i++) {
                long branch = file.section("branches")[i];
                int entered = (int) (branch >> nodeBits + 5 + stepBits) - own;
                if (entered < 1 || entered > places.ray(cell, direction).steps()) continue;
                int steps = (int) (branch >> nodeBits + 5) % (1 << stepBits);
                SpecPlaces.Segment first = new SpecPlaces.Segment(direction, entered);
                SpecPlaces.Segment second = new SpecPlaces.Segment((int) (branch >> nodeBits + 1) % 16, steps);
                assertThat(branch >> nodeBits & 1).isEqualTo(1 - direction % 2);
                seeds.add(new SpecPlaces.Seed(
                        (int) (branch % (1 << nodeBits)), steps == 0 ? List.of(first) : List.of(first, second)));
            }
            before += (isRow ? height : width) * blocks;
        }
        return seeds;
    }

    private static int digits(long number) {
        return Long.toBinaryString(number).length();
    }
}
