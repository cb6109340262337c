package dev.cairn.text.number;

/** Takes numbers, and writes them in some notation of its own. */
public interface NumberSink {
    void whole(long value);

    /** Writes a finite number as {@link Decimals} does. */
    void decimal(double value);

    /** Writes a finite length as {@link Decimals#formatLength} does. */
    void length(double value);
}
