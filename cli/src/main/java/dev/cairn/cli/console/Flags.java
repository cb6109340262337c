package dev.cairn.cli.console;

import dev.cairn.text.error.Hint;
import dev.cairn.text.error.Setting;
import java.util.Locale;

/** Puts a library's message in the terms of the command line. */
final class Flags {
    private Flags() {}

    static String spell(String message, Hint hint) {
        int second = message.lastIndexOf(Hint.OR);
        if (hint.otherwise() != null && second >= 0)
            return spell(message.substring(0, second), hint.setting().suchAs(hint.example()))
                    + spell(message.substring(second), hint.otherwise());
        String flag = of(hint.setting());
        if (hint.example().isEmpty()) return flag + ": " + message;
        return message + ", as in " + flag
                + (hint.setting() == Setting.HEAP ? "" : hint.example().startsWith("-") ? "=" : " ") + hint.example();
    }

    static String of(Setting setting) {
        return switch (setting) {
            case KIND -> "--index";
            case COORDINATES -> "--coords";
            case HEAP -> "CAIRN_OPTS=-Xmx";
            default -> "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    }
}
