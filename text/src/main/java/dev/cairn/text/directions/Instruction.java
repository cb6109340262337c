package dev.cairn.text.directions;

/** What is said at a crossing. */
record Instruction(Maneuver maneuver, Modifier modifier) {
    static final Instruction TURN_ROUND = new Instruction(Maneuver.CONTINUE, Modifier.UTURN);
}
