package dev.cairn.builder;

import dev.cairn.text.error.BadInput;
import java.io.IOException;

/**
 * A map or a graph cannot be read. The message names the file, the line where there is one, and the cause.
 *
 * @since 0.1
 */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    InputException(BadInput cause) {
        super(cause.getMessage(), cause);
    }
}
