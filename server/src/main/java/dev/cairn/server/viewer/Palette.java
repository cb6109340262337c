package dev.cairn.server.viewer;

import java.awt.Color;

/** The colours of a map, the same in the viewer and in pictures. */
public final class Palette {
    public static final Color GROUND = new Color(0xF6F3EC);
    public static final Color WALL = new Color(0x39424E);

    private Palette() {}
}
