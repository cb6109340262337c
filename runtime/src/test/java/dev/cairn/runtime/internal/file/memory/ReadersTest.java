package dev.cairn.runtime.internal.file.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ReadersTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    private final Readers readers = new Readers(() -> {}, failure -> failure);
    private final AtomicInteger unmapped = new AtomicInteger();

    @Test
    void closingWaitsForALookUpButMakesNoOtherWait() throws Exception {
        int ticket = readers.enter();
        CompletableFuture<Void> closing = beginClosing();
        assertThatThrownBy(readers::enter).hasMessage("the index is closed");
        assertThat(unmapped).hasValue(0);
        readers.leave(ticket);
        closing.get();
        assertThat(unmapped).hasValue(1);
    }

    @Test
    void closingWaitsForARouterAndThenKeepsItOut() throws Exception {
        Guard<String> guard = readers.admit(() -> "state");
        assertThat(guard.enter()).isEqualTo("state");
        assertThatThrownBy(guard::enter).hasMessageContaining("two threads");
        CompletableFuture<Void> closing = beginClosing();
        assertThat(unmapped).hasValue(0);
        guard.leave();
        closing.get();
        readers.close(LONG, unmapped::incrementAndGet);
        assertThat(unmapped).hasValue(1);
        assertThatThrownBy(guard::enter).hasMessage("the index is closed");
    }

    @Test
    void aReaderThatNeverLeavesKeepsTheMappingButNotTheCloser() {
        readers.admit(() -> "state").enter();
        readers.close(Duration.ZERO, unmapped::incrementAndGet);
        assertThat(readers.isClosed()).isTrue();
        assertThat(unmapped).hasValue(0);
    }

    @Test
    void aLookUpThatFailsItsCheckStillLeaves() {
        Readers suspicious = new Readers(
                () -> {
                    throw new IllegalStateException("changed");
                },
                failure -> failure);
        assertThatThrownBy(() -> suspicious.read(() -> 1)).hasMessage("changed");
        suspicious.close(Duration.ZERO, unmapped::incrementAndGet);
        assertThat(unmapped).hasValue(1);
    }

    private CompletableFuture<Void> beginClosing() throws InterruptedException {
        CompletableFuture<Void> closing =
                CompletableFuture.runAsync(() -> readers.close(LONG, unmapped::incrementAndGet));
        while (!readers.isClosed()) Thread.sleep(1);
        return closing;
    }
}
