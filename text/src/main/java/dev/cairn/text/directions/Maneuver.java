package dev.cairn.text.directions;

import java.util.Locale;

/** What a traveller is told to do. The names, in small letters and with spaces, are OSRM's. */
public enum Maneuver {
    DEPART,
    ARRIVE,
    TURN,
    /** A turn that stays on the street. */
    CONTINUE,
    NEW_NAME,
    END_OF_ROAD,
    FORK,
    ON_RAMP,
    OFF_RAMP,
    MERGE,
    ROUNDABOUT,
    EXIT_ROUNDABOUT,
    /** A large roundabout with a name. */
    ROTARY,
    EXIT_ROTARY,
    /** A small one, which is told as one turn. */
    ROUNDABOUT_TURN,
    /** Another means of travel begins. */
    NOTIFICATION,
    /** The way on is obvious. No finished step has this. */
    SUPPRESSED;

    /** Whether it leaves a traveller nothing to do. */
    boolean isSilent() {
        return this == NEW_NAME || this == SUPPRESSED;
    }

    boolean entersCircle() {
        return this == ROUNDABOUT || this == ROTARY || this == ROUNDABOUT_TURN;
    }

    boolean leavesCircle() {
        return this == EXIT_ROUNDABOUT || this == EXIT_ROTARY;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
