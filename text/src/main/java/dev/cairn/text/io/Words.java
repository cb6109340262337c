package dev.cairn.text.io;

import java.util.ArrayList;
import java.util.List;

/** Splits a line at runs of white space. */
public final class Words {
    private Words() {}

    public static List<String> of(String line) {
        List<String> words = new ArrayList<>();
        for (int start = 0, end = 0; end <= line.length(); end++) {
            if (end < line.length() && !isSpace(line.charAt(end))) continue;
            if (end > start) words.add(line.substring(start, end));
            start = end + 1;
        }
        return words;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0';
    }
}
