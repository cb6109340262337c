package dev.cairn.server.limits;

/** A request that the server has no room for now. The same one may succeed later. */
public final class Overload extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Shortage shortage;

    /** What has run out. */
    public enum Shortage {
        CONNECTIONS("has too many connections"),
        BYTES("holds too many bytes for other requests"),
        BACKLOG("has too much long work"),
        HEAP("has too little memory");

        private final String words;

        Shortage(String words) {
            this.words = words;
        }
    }

    public Overload(Shortage shortage) {
        super("the server " + shortage.words + "; try again shortly", null, false, false);
        this.shortage = shortage;
    }

    public Shortage shortage() {
        return shortage;
    }
}
