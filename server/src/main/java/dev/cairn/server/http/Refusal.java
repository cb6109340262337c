package dev.cairn.server.http;

import dev.cairn.text.answer.Json;

/** A request that gets no answer, with its HTTP status and a code for the {@link Dialect}s that have one. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A message may quote a request, which must not make it long. */
    private static final int LONGEST_MESSAGE = 1000;

    private final int status;
    private final String code;

    public Refusal(int status, String code, String message) {
        super(
                message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message,
                null,
                false,
                false);
        this.status = status;
        this.code = code;
    }

    public Refusal(int status, String message) {
        this(status, status == 413 || status == 414 ? "TooBig" : status == 503 ? "TooBusy" : "InvalidUrl", message);
    }

    /** A bad request, with the status 400. */
    public static Refusal of(String code, String message) {
        return new Refusal(400, code, message);
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    Reply reply() {
        return Reply.brief(status, Json.object("error", String.valueOf(getMessage())));
    }
}
