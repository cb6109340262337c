package dev.cairn.text.number;

import dev.cairn.text.error.BadInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns and rows of a grid that an index can hold. */
public record GridSize(int width, int height) {
    public static final int MAX_SIDE = 1 << 24;
    public static final int MAX_CELLS = 2_000_000_000;

    private static final Pattern SIDES = Pattern.compile("(\\d+)[xX](\\d+)");

    /** Reads a size such as {@code 512x256}, or throws an {@link IllegalArgumentException} with a message for the user. */
    public static GridSize parse(String text) {
        Matcher sides = SIDES.matcher(text);
        if (!sides.matches())
            throw new IllegalArgumentException("a size is two numbers, as in 512x256, not '" + text + "'");
        if (Math.max(sides.group(1).length(), sides.group(2).length()) > 18)
            throw new IllegalArgumentException("a grid of " + BadInput.quote(text) + " is too large");
        String fault = fault(Long.parseLong(sides.group(1)), Long.parseLong(sides.group(2)));
        if (fault != null) throw new IllegalArgumentException(fault);
        return new GridSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }

    /** Why there can be no grid of this size, or null if there can. */
    public static @Nullable String fault(long width, long height) {
        String grid = "a grid of " + width + " x " + height;
        if (width < 1 || height < 1) return grid + " has no cells";
        if (Math.max(width, height) <= MAX_SIDE && width * height <= MAX_CELLS) return null;
        return grid + " is past the limit of " + MAX_CELLS + " cells and " + MAX_SIDE + " a side; split the map";
    }
}
