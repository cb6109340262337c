package dev.cairn.cli.batch;

import dev.cairn.text.answer.Printer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Deals jobs out to {@link Lane}s in turn, and writes their text in the order they were given. It belongs to one thread. */
public final class OrderedOutput implements AutoCloseable {
    private final OutputStream out;
    private final int threads;
    private final List<Lane> lanes = new ArrayList<>();
    private long submitted;
    private long written;

    public OrderedOutput(OutputStream out, int threads) {
        this.out = out;
        this.threads = threads;
    }

    public void submit(Consumer<Printer> job) throws IOException {
        if (submitted - written == (long) Lane.DEPTH * threads) writeOldest();
        if (lanes.size() < threads) lanes.add(new Lane());
        lane(submitted++).submit(job);
    }

    /** Waits for every job, and writes all that is left. */
    public void flush() throws IOException {
        while (written < submitted) writeOldest();
        out.flush();
    }

    private void writeOldest() throws IOException {
        lane(written++).writeOldest(out);
    }

    private Lane lane(long job) {
        return lanes.get((int) (job % threads));
    }

    @Override
    public void close() {
        lanes.forEach(Lane::stop);
    }
}
