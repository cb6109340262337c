package dev.cairn.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.answer.Controls;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.ChosenColumns;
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
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/** Where a command reads and writes. Results go to {@code out}, and everything else to {@code err}. */
public record Streams(InputStream in, OutputStream out, PrintWriter err, boolean isTerminal) {
    /** Messages quote names of files and cells of tables, so all that goes to {@code err} has its {@link Controls} shown. */
    public Streams {
        err = new PrintWriter(new ControlsShown(err), true);
    }

    private static final class ControlsShown extends Writer {
        private final Writer out;

        ControlsShown(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            String part = new String(text, offset, length);
            out.write(part.equals(System.lineSeparator()) ? part : Controls.shown(part));
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }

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
        out.write(Controls.shown(result + "\n").getBytes(UTF_8));
        out.flush();
    }

    /** Opens a text file, or standard input for {@code -}. */
    public Lines lines(Path file, Optional<Charset> encoding, ChosenColumns columns) throws IOException {
        String name = "standard input";
        TextRules rules = new TextRules(encoding, columns, err::println);
        return file.toString().equals("-") ? rules.lines(ByteInput.unpack(in, name), name) : rules.open(file);
    }
}
