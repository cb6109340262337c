package dev.cairn.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/** Where a command reads and writes. Results go to {@code out}, and everything else to {@code err}. */
public record Streams(InputStream in, OutputStream out, PrintWriter err, boolean isTerminal) {
    /** Unlike {@code System.out}, this output reports a full disk or a closed pipe. */
    public static Streams standard() {
        return new Streams(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                hasTerminal());
    }

    /** The launcher looks at standard error itself, which Java cannot. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        String told = System.getProperty("cairn.terminal");
        return told == null ? Runtime.version().feature() < 22 && System.console() != null : Boolean.parseBoolean(told);
    }

    public void println(CharSequence result) throws IOException {
        out.write((result + "\n").getBytes(UTF_8));
        out.flush();
    }

    /** Opens a text file, or standard input for {@code -}. */
    public Lines lines(Path file, Optional<Charset> encoding) throws IOException {
        String name = "standard input";
        TextRules rules = new TextRules(encoding, err::println);
        return file.toString().equals("-") ? rules.lines(ByteInput.unpack(in, name), name) : rules.open(file);
    }
}
