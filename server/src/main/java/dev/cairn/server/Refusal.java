package dev.cairn.server;

import dev.cairn.text.answer.Json;

/** A request that gets no answer, with its HTTP status and a code for the {@link Dialect}s that have one. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;

    Refusal(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    Refusal(int status, String message) {
        this(status, status == 413 || status == 414 ? "TooBig" : status == 503 ? "TooBusy" : "InvalidUrl", message);
    }

    /** A bad request, with the status 400. */
    static Refusal of(String code, String message) {
        return new Refusal(400, code, message);
    }

    int status() {
        return status;
    }

    String code() {
        return code;
    }

    Reply reply() {
        return Reply.json(status, Json.object("error", String.valueOf(getMessage())));
    }
}
