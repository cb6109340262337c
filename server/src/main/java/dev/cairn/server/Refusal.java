package dev.cairn.server;

import dev.cairn.text.answer.Json;

/** A request that gets no answer, with its HTTP status and its code in OSRM's terms. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String osrmCode;

    Refusal(int status, String osrmCode, String message) {
        super(message, null, false, false);
        this.status = status;
        this.osrmCode = osrmCode;
    }

    Refusal(int status, String message) {
        this(status, status == 413 || status == 414 ? "TooBig" : status == 503 ? "TooBusy" : "InvalidUrl", message);
    }

    /** OSRM answers 400 to whatever it refuses. */
    static Refusal osrm(String code, String message) {
        return new Refusal(400, code, message);
    }

    Reply reply(boolean forOsrm) {
        String message = String.valueOf(getMessage());
        return Reply.json(
                status,
                forOsrm
                        ? Json.object("code", osrmCode, "message", message, "error", message)
                        : Json.object("error", message));
    }
}
