package dev.cairn.server.limits;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request or of an answer, in pages that the {@link Budget} pays for. The first few stay in memory while that is
 * plentiful, and the others go to a temporary file, which has no name where the system allows that. If the file cannot take them, they
 * stay in memory too. The last page is part of the connection's own share, so a short body is never refused.
 *
 * <p>Writing throws an {@link Overload} when the budget is spent, and a {@link CancellationException} once the thread is interrupted. Any
 * thread may {@link #discard} it at any time.
 */
public final class Spool extends OutputStream {
    public static final int PAGE = 1 << 14;

    /** A body of more pages prefers the disk. */
    public static final int FEW_PAGES = 8;

    private final Budget budget;
    private final Runnable onGrowingLong;

    /** The full pages. One that is null is in the file, at the same offset as in the body. */
    private final List<byte @Nullable []> pages = new ArrayList<>();

    private byte[] last = {};
    private int lastLength;
    private @Nullable FileChannel file;
    private int pagesOnDisk;
    private @Nullable IOException diskFailure;
    private boolean isDiscarded;

    /** @param onGrowingLong may throw, to keep a body from growing past {@link #FEW_PAGES} */
    public Spool(Budget budget, Runnable onGrowingLong) {
        this.budget = budget;
        this.onGrowingLong = onGrowingLong;
    }

    @Override
    public void write(int one) {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) {
        requireWanted();
        for (int done = 0, step; done < count; done += step) {
            if (lastLength == PAGE) storeLast();
            step = Math.min(count - done, PAGE - lastLength);
            if (lastLength + step > last.length)
                last = Arrays.copyOf(last, Math.min(PAGE, Math.max(lastLength + step, 2 * last.length)));
            System.arraycopy(bytes, offset + done, last, lastLength, step);
            lastLength += step;
        }
    }

    private void storeLast() {
        if (pages.size() == FEW_PAGES) onGrowingLong.run();
        if (pages.size() < FEW_PAGES && budget.memory().takeIfPlenty(PAGE)) keepLast();
        else if (!spillLast()) {
            if (!budget.memory().take(PAGE)) throw new Overload(Overload.Shortage.BYTES, diskFailure);
            keepLast();
        }
        lastLength = 0;
    }

    /** The memory for it has been taken. */
    private void keepLast() {
        try {
            pages.add(last.clone());
        } catch (OutOfMemoryError e) {
            budget.memory().giveBack(PAGE);
            throw e;
        }
    }

    private boolean spillLast() {
        if (diskFailure != null || !budget.disk().take(PAGE)) return false;
        int before = pagesOnDisk;
        try {
            if (file == null)
                file = FileChannel.open(
                        Files.createTempFile(budget.folder(), "cairn-body-", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            for (ByteBuffer page = ByteBuffer.wrap(last); page.hasRemaining(); )
                file.write(page, (long) pages.size() * PAGE + page.position());
            pages.add(null);
            pagesOnDisk++;
        } catch (IOException fullOrMissing) {
            requireWanted();
            diskFailure = fullOrMissing;
        } finally {
            if (pagesOnDisk == before) budget.disk().giveBack(PAGE);
        }
        return diskFailure == null;
    }

    private void requireWanted() {
        if (isDiscarded || Thread.currentThread().isInterrupted()) throw new CancellationException();
    }

    public synchronized long length() {
        return (long) pages.size() * PAGE + lastLength;
    }

    /** One of its pages, from 0. Each is {@link #PAGE} bytes long but the last. */
    public synchronized byte[] page(int number) {
        requireWanted();
        if (number == pages.size()) return lastLength == last.length ? last : Arrays.copyOf(last, lastLength);
        byte[] kept = pages.get(number);
        if (kept != null) return kept;
        ByteBuffer page = ByteBuffer.allocate(PAGE);
        try {
            while (page.hasRemaining()) {
                if (requireNonNull(file).read(page, (long) number * PAGE + page.position()) < 0)
                    throw new EOFException();
            }
            return page.array();
        } catch (IOException e) {
            requireWanted();
            throw new UncheckedIOException(e);
        }
    }

    /** All that was written, as UTF-8. */
    public synchronized String text() {
        ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(length()));
        for (int number = 0; all.hasRemaining(); number++) all.put(page(number));
        return new String(all.array(), StandardCharsets.UTF_8);
    }

    /** Gives all that it holds back to the budget. Later calls do nothing. */
    public synchronized void discard() {
        if (isDiscarded) return;
        isDiscarded = true;
        if (!pages.isEmpty()) {
            budget.memory().giveBack((long) (pages.size() - pagesOnDisk) * PAGE);
            budget.disk().giveBack((long) pagesOnDisk * PAGE);
        }
        Collections.fill(pages, null);
        try {
            if (file != null) file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
