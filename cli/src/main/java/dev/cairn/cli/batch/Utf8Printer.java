package dev.cairn.cli.batch;

import dev.cairn.text.answer.Printer;
import dev.cairn.text.number.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import org.agrona.ExpandableArrayBuffer;

/** Prints straight to bytes, and keeps its buffer from job to job. Agrona's buffers need the opening that the jar's manifest gives. */
final class Utf8Printer implements Printer {
    private final ExpandableArrayBuffer bytes = new ExpandableArrayBuffer();
    private final StringBuilder digits = new StringBuilder();
    private int size;

    @Override
    public Printer symbol(char symbol) {
        bytes.putByte(size++, (byte) symbol);
        return this;
    }

    @Override
    public Printer text(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < 0x80) continue;
            size += bytes.putStringWithoutLengthUtf8(size, text.toString());
            return this;
        }
        size += bytes.putStringWithoutLengthAscii(size, text);
        return this;
    }

    @Override
    public void whole(long value) {
        size += bytes.putLongAscii(size, value);
    }

    @Override
    public void decimal(double value) {
        digits.setLength(0);
        size += bytes.putStringWithoutLengthAscii(size, Decimals.append(digits, value));
    }

    /** Writes what was printed, and forgets it. */
    void drainTo(OutputStream out) throws IOException {
        out.write(bytes.byteArray(), 0, size);
        size = 0;
    }
}
