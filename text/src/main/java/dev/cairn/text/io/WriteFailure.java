package dev.cairn.text.io;

import java.io.IOException;

/** The system refused a write, in words that name no file. */
public final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
