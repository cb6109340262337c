package dev.cairn.server.limits;

import java.util.concurrent.atomic.AtomicLong;

/** So many bytes or connections, which any thread may take and give back. */
public final class Allowance {
    private final long limit;
    private final AtomicLong taken = new AtomicLong();

    public Allowance(long limit) {
        this.limit = limit;
    }

    /** Takes all of an amount or nothing, and returns which. */
    boolean take(long amount) {
        return takeLeaving(amount, 0);
    }

    /** The same, for a taker that has another choice and so leaves half to those that have none. */
    boolean takeIfPlenty(long amount) {
        return takeLeaving(amount, limit / 2);
    }

    private boolean takeLeaving(long amount, long reserve) {
        long most = limit - reserve - amount;
        return taken.getAndUpdate(before -> before <= most ? before + amount : before) <= most;
    }

    void giveBack(long amount) {
        taken.addAndGet(-amount);
    }

    public long taken() {
        return taken.get();
    }

    public long limit() {
        return limit;
    }
}
