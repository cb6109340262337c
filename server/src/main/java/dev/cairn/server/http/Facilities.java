package dev.cairn.server.http;

import dev.cairn.server.limits.Budget;

/** What all event loops of a server have in common. */
public record Facilities(Settings settings, Budget budget, Backlog backlog, Metrics metrics) {
    public static Facilities of(Settings settings, Budget budget) {
        Backlog backlog = new Backlog();
        return new Facilities(settings, budget, backlog, new Metrics(backlog, budget));
    }
}
