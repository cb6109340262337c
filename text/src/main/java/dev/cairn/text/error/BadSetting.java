package dev.cairn.text.error;

import java.util.Optional;

/** A setting has a value that it cannot have, or does not go with the input or with another. */
public final class BadSetting extends IllegalArgumentException implements Hint.Bearer {
    private static final long serialVersionUID = 1;

    private final Hint hint;

    public BadSetting(Hint hint, String message) {
        super(message);
        this.hint = hint;
    }

    public static void refuse(boolean wrong, Hint hint, String message) {
        if (wrong) throw new BadSetting(hint, message);
    }

    public Setting setting() {
        return hint.setting();
    }

    @Override
    public Optional<Hint> hint() {
        return Optional.of(hint);
    }
}
