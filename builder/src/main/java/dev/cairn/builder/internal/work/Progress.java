package dev.cairn.builder.internal.work;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/** Tells a listener how far the current stage is: in whole percents, and from one thread at a time. */
public final class Progress {
    private final ObjDoubleConsumer<String> listener;
    private final Consumer<String> notices;
    private String stage = "";
    private long total;
    private long done;
    private long percent;

    public Progress(ObjDoubleConsumer<String> listener, Consumer<String> notices) {
        this.listener = listener;
        this.notices = notices;
    }

    public synchronized void notice(String message) {
        notices.accept(message);
    }

    public synchronized void begin(String stage, long total) {
        this.stage = stage;
        this.total = Math.max(1, total);
        done = 0;
        percent = 0;
        listener.accept(stage, 0);
    }

    /** Says that at least this share is done, for a stage that may end early. */
    public synchronized void reach(double share) {
        advance(Math.max(0, (long) (share * total) - done));
    }

    public synchronized void advance(long steps) {
        done = Math.min(total, done + steps);
        if (100 * done / total == percent) return;
        percent = 100 * done / total;
        listener.accept(stage, percent / 100.0);
    }
}
