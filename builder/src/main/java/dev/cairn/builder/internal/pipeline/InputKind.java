package dev.cairn.builder.internal.pipeline;

import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;

/** What can be told about an input before it is read, as far as it decides which settings apply. */
public enum InputKind {
    TEXT_GRID,
    TILED_MAP,
    IMAGE,
    ROS_MAP,
    GRID_IN_MEMORY,
    DIMACS,
    EDGE_LIST,
    OPEN_STREET_MAP,
    GRAPH_IN_MEMORY,
    LOCATED_GRAPH_IN_MEMORY;

    public boolean isGrid() {
        return this == TEXT_GRID || this == TILED_MAP || this == IMAGE || this == ROS_MAP || this == GRID_IN_MEMORY;
    }

    public boolean hasCoordinates() {
        return isGrid() || this == OPEN_STREET_MAP || this == LOCATED_GRAPH_IN_MEMORY;
    }

    /** Refuses a setting that has no meaning here. */
    public void check(Setting setting) {
        switch (setting) {
            case MOVES, TURNS, CORNERS, RADIUS, FOOTPRINT, LINKS, PORTALS, MARGIN, MARGIN_COST ->
                require(isGrid(), setting, "grids, and this is a graph");
            case WORLD_FRAME ->
                require(isGrid() && this != ROS_MAP, setting, "grids other than ROS maps, which have their own");
            case COST -> require(this == TEXT_GRID || this == TILED_MAP, setting, "grids in text files");
            case LAYER -> require(this == TILED_MAP, setting, "Tiled maps");
            case UNKNOWN, COLOURS -> require(this == ROS_MAP, setting, "ROS maps");
            case PROFILE -> require(this == OPEN_STREET_MAP, setting, "OpenStreetMap files");
            case COORDINATES -> require(this == DIMACS, setting, "graphs in DIMACS files");
            default -> {}
        }
    }

    private static void require(boolean applies, Setting setting, String scope) {
        BadSetting.refuse(!applies, setting.blamed(), setting.words() + " is for " + scope);
    }
}
