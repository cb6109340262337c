package dev.cairn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.console.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), false);
        int status = Cairn.run(streams, Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    /** The output of a run that must have worked. */
    String output() {
        assertThat(status).as(err).isZero();
        return out;
    }

    void failsWith(int expected, String message) {
        assertThat(err).contains(message).hasLineCount(1);
        assertThat(status).isEqualTo(expected);
    }
}
