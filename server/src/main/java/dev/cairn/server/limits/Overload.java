package dev.cairn.server.limits;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A request that the server has no room for now. The same one may succeed later. */
public final class Overload extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Shortage shortage;

    /** What has run out. */
    public enum Shortage {
        CONNECTIONS("has too many connections"),
        BYTES("has no room for so many bytes"),
        BACKLOG("has too much long work"),
        HEAP("has too little memory");

        private final String words;

        Shortage(String words) {
            this.words = words;
        }
    }

    public Overload(Shortage shortage) {
        this(shortage, null);
    }

    /** @param cause a fault that the server's owner should hear of */
    Overload(Shortage shortage, @Nullable IOException cause) {
        super("the server " + shortage.words + "; try again shortly", cause, false, false);
        this.shortage = shortage;
    }

    public Shortage shortage() {
        return shortage;
    }
}
