package dev.cairn.builder.internal.input.osm.tags;

/** What a node does to those who pass it: a gate or a barrier may restrict them, and traffic signals delay them in either direction of their way. */
public record Obstacle(Access access, boolean signalsForward, boolean signalsBackward) {
    public boolean hinders() {
        return access == Access.CLOSED || access == Access.LOCAL || signalsForward || signalsBackward;
    }
}
