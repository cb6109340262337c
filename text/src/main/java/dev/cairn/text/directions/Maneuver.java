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
    /** Another means of travel begins. */
    NOTIFICATION;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
