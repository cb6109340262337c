package dev.cairn.text.error;

/** Something that a user can choose. A library names it in words, and a program as its flag or parameter. */
public enum Setting {
    KIND("the kind of index"),
    MOVES("the number of moves"),
    TURNS("the measure of turns"),
    CORNERS("the rule for corners"),
    COST("the cost of a terrain"),
    RADIUS("a radius"),
    FOOTPRINT("a footprint"),
    LINKS("a list of closed steps"),
    PORTALS("a portal"),
    MARGIN("a margin"),
    MARGIN_COST("the cost of a margin"),
    WORLD_FRAME("a world frame"),
    UNKNOWN("the rule for unknown cells"),
    LAYER("a layer"),
    ENCODING("an encoding"),
    COLUMNS("naming columns"),
    COLOURS("the weighing of colours"),
    PROFILE("a profile"),
    COORDINATES("a file of coordinates"),
    ORDER("the order"),
    FORWARD("forward search"),
    BOXES("boxing"),
    LABELS("labelling"),
    COMPACT("the compact form"),
    BUDGET("the budget"),
    WORLD("a place in metres"),
    SNAP("snapping"),
    FROM_HEADING("a heading"),
    TO_HEADING("a heading"),
    NEAREST("going to the nearest cell"),
    SMOOTH("smoothing"),
    WITHIN("a limit on the length"),
    CHANGES("a table of changes"),
    HEAP("the size of the heap");

    private final String words;

    Setting(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    /** This setting is at fault. */
    public Hint blamed() {
        return new Hint(this, "", null);
    }

    /** This setting would help, with a value such as the example. */
    public Hint suchAs(String example) {
        return new Hint(this, example, null);
    }
}
