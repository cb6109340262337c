package dev.cairn.cli.console;

import dev.cairn.text.io.PendingFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a command's output files. */
public final class Outputs {
    private Outputs() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a whole file or none. */
    public static void write(Path target, Content content) throws IOException {
        try (PendingFile file = new PendingFile(target)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file.channel()), 1 << 16);
            content.writeTo(out);
            out.flush();
            file.commit();
        }
    }

    public static void refuseToOverwrite(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new WrongUsage("the output " + output + " would replace the input; give it another name");
        }
    }
}
