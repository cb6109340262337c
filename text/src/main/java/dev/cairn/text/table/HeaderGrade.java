package dev.cairn.text.table;

/** How surely a line is the header of a table with some fields, from least to most. {@link ColumnMatch#grade} decides. */
public enum HeaderGrade {
    /** Nothing in it speaks of the fields. It may still be a header by standing just above the first row. */
    NONE,
    /** It has as many names as there are fields, and one of them is that of the last, as in {@code a,b,weight}. */
    POSSIBLE,
    /** Every word is understood in the names of all the fields, or of the first two, as in {@code source target cost}. */
    UNDERSTOOD,
    /** It names every field, in a way that no title would. It is the header wherever it stands above the rows. */
    CERTAIN;

    public boolean isAtLeast(HeaderGrade other) {
        return compareTo(other) >= 0;
    }
}
