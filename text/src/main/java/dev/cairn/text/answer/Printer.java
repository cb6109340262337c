package dev.cairn.text.answer;

import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.NumberSink;

/** Where plain text goes. */
public interface Printer extends NumberSink {
    /** Prints one character of ASCII. */
    Printer symbol(char symbol);

    Printer text(CharSequence text);

    @Override
    default void length(double value) {
        if (Decimals.isSmall(value)) text(Decimals.formatLength(value));
        else decimal(value);
    }

    static Printer to(StringBuilder builder) {
        return new Printer() {
            @Override
            public Printer symbol(char symbol) {
                builder.append(symbol);
                return this;
            }

            @Override
            public Printer text(CharSequence text) {
                builder.append(text);
                return this;
            }

            @Override
            public void whole(long value) {
                builder.append(value);
            }

            @Override
            public void decimal(double value) {
                Decimals.append(builder, value);
            }
        };
    }
}
