package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.console.Streams;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A run of {@code cairn serve} on a thread of this JVM. */
record Serving(Thread thread, String url) implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("serving at (http://127\\.0\\.0\\.1:\\d+/)\\R");

    static Serving on(int port, Object... arguments) throws InterruptedException {
        StringWriter err = new StringWriter();
        String[] command = Stream.concat(Stream.of("serve", "--port", port), Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new);
        Thread thread = new Thread(() -> Cairn.run(
                new Streams(System.in, OutputStream.nullOutputStream(), new PrintWriter(err), false), command));
        thread.start();
        while (thread.isAlive() && !READY.matcher(err.toString()).find()) Thread.sleep(10);
        Matcher ready = READY.matcher(err.toString());
        assertThat(ready.find()).as("%s", err).isTrue();
        return new Serving(thread, ready.group(1));
    }

    @Override
    public void close() {
        thread.interrupt();
        while (thread.isAlive()) LockSupport.parkNanos(10_000_000);
    }
}
