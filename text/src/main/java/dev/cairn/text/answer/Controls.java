package dev.cairn.text.answer;

import java.util.HexFormat;
import java.util.stream.Collectors;

/** Keeps a terminal from obeying a user's text. A control character is spelt out as JSON would, so nothing is lost. */
public final class Controls {
    private Controls() {}

    /** Tabs and line feeds stay as they are. */
    public static String shown(String text) {
        if (text.chars().noneMatch(Controls::isObeyed)) return text;
        return text.chars()
                .mapToObj(c -> isObeyed(c) ? spelt(c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static boolean isObeyed(int c) {
        return Character.isISOControl(c) && c != '\t' && c != '\n';
    }

    static String spelt(int c) {
        return "\\u" + HexFormat.of().toHexDigits((char) c);
    }
}
