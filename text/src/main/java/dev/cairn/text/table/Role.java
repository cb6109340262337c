package dev.cairn.text.table;

import dev.cairn.text.io.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Whose numbers a column holds. */
public enum Role {
    NONE("", ""),
    FROM("from start source src origin orig begin init tail pickup u", "s o a"),
    TO("to end target tgt destination dest dst goal finish term head dropoff v", "t d g e b"),
    /** The same arc the other way round. */
    REVERSE("reverse rev backward", "");

    private static final Map<String, Role> BY_WORD = index(role -> role.words);
    private static final Map<String, Role> BY_INITIAL = index(role -> role.initials);

    private final String words;
    private final String initials;

    /** An initial counts only beside an axis, as in {@code sx}. */
    Role(String words, String initials) {
        this.words = words;
        this.initials = initials;
    }

    static Role of(String word, boolean besideAxis) {
        Role role = BY_WORD.get(word);
        return role != null ? role : besideAxis ? BY_INITIAL.getOrDefault(word, NONE) : NONE;
    }

    private static Map<String, Role> index(Function<Role, String> words) {
        Map<String, Role> roles = new HashMap<>();
        for (Role role : values()) Words.of(words.apply(role)).forEach(word -> roles.put(word, role));
        return roles;
    }
}
