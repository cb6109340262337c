package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.grid.ClosedStepList;
import dev.cairn.builder.internal.input.grid.PortalList;
import dev.cairn.builder.internal.input.osm.tags.ProfileSource;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * All that a build will do. Its parts were checked against each other and against the {@link InputKind}, so no stage
 * has a default to pick or a choice to refuse.
 *
 * @param kind the name of the recipe
 * @param pose where a grid lies in the world, if the caller has said
 * @param budget the most bytes that the file should take, if the caller has said
 * @param exactBoxes the share of the nodes whose boxes are exact, if there are boxes
 */
public record Plan(
        String kind,
        Recipe recipe,
        Reading reading,
        Movement movement,
        AgentShape agent,
        ClosedStepList closedSteps,
        PortalList portals,
        Optional<Pose> pose,
        When labelling,
        When compacting,
        OptionalLong budget,
        boolean listsDescents,
        OptionalDouble exactBoxes) {
    /** What the readers need to know. Each takes its own part. */
    public record Reading(GridReader grids, Optional<Path> coordinates, ProfileSource profile) {}

    /** A choice that the caller may leave to the {@link Budget}. */
    public enum When {
        ALWAYS,
        IF_IT_FITS,
        NEVER;

        public static When chosen(boolean wanted) {
            return wanted ? ALWAYS : NEVER;
        }
    }

    public void checkFootprint(GridShape shape) {
        BadSetting.refuse(
                agent.footprint().width() > shape.width() || agent.footprint().height() > shape.height(),
                Setting.FOOTPRINT.blamed(),
                "a footprint of " + agent.footprint() + " does not fit on the map of " + shape.width() + " x "
                        + shape.height());
    }

    /** This too may not be known until the cells are read. */
    public void checkCosts(boolean areUniform) {
        BadSetting.refuse(
                recipe.needsPlainGrid() && !areUniform,
                Setting.KIND.blamed(),
                "the index " + kind + " needs cells that all cost 1; use ch or turns");
    }
}
