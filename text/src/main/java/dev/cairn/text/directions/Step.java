package dev.cairn.text.directions;

import dev.cairn.runtime.Street;
import java.util.List;

/**
 * A maneuver, and the way from there to the next.
 *
 * @param modifier the change of direction, or empty at either end
 * @param exit which of a roundabout is taken, or 0
 * @param street the one that it leads onto; for a roundabout, the one that it is left by
 * @param crossings the first is the maneuver's
 */
public record Step(
        Maneuver maneuver,
        String modifier,
        int exit,
        Street street,
        List<Crossing> crossings,
        Course course,
        double seconds) {}
