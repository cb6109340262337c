package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.osm.Traveller;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that a build will do. Its parts were checked against each other and against the {@link InputKind}, so no stage
 * has a default to pick or a choice to refuse.
 *
 * @param kind the name of the recipe
 * @param radius of the robot: in metres for a ROS map, else in cells
 * @param exactBoxes the share of the nodes whose boxes are exact, if there are boxes
 */
public record Plan(
        String kind,
        Recipe recipe,
        Reading reading,
        Movement movement,
        double radius,
        Labelling labelling,
        boolean listsDescents,
        OptionalDouble exactBoxes) {
    /** What the readers need to know. Each takes its own part. */
    public record Reading(GridReader grids, Optional<Path> coordinates, Traveller traveller) {}

    public enum Labelling {
        ALWAYS,
        WHERE_SMALL,
        NEVER
    }

    /** The one thing that may not be known until the cells are read. */
    public void checkCosts(boolean areUniform) {
        BadSetting.refuse(
                recipe.needsPlainGrid() && !areUniform,
                Setting.KIND.blamed(),
                "the index " + kind + " needs cells that all cost 1; use ch or turns");
    }
}
