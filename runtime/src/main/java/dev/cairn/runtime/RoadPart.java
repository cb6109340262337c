package dev.cairn.runtime;

import java.util.List;

/**
 * A {@link RoadRoute} from one junction to the next, with the choice that it has at the first.
 *
 * @param firstPoint the position on the route where it begins
 * @param branches the roads that meet there, by rising bearing. At the start of the route, only the one that it takes
 * @param in the position among them of the one that the route came by, or -1 at its start
 * @param out that of the one that it takes
 * @since 0.2
 */
public record RoadPart(int firstPoint, List<Branch> branches, int in, int out) {
    /**
     * A road at a junction.
     *
     * @param street what it is called
     * @param bearing the degrees clockwise from north in which it leaves
     * @param isAllowed whether the route might have taken it
     */
    public record Branch(Street street, double bearing, boolean isAllowed) {}
}
