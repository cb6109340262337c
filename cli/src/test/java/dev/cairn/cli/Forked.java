package dev.cairn.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command line in a JVM of its own. */
final class Forked {
    private Forked() {}

    /** @param limit a shell command that comes first, such as {@code ulimit -f 1000} */
    static Process start(String limit, String heap, Object... args) throws IOException {

        Stream<Object> java = Stream.of(
                "sh",
                "-c",
                limit + "; exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                heap,
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                Cairn.class.getName());
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(java, Stream.of(args)).map(Object::toString).toList());
        process.environment().put("LC_ALL", "C");
        return process.start();
    }
}
