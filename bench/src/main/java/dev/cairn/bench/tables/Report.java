package dev.cairn.bench.tables;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/** Prints Markdown row by row, so that a long run shows its progress. */
public final class Report {
    private final PrintStream out;

    public Report(PrintStream out) {
        this.out = out;
    }

    void heading(String title) {
        paragraph("## " + title);
    }

    public void paragraph(String text) {
        out.println();
        out.println(text);
    }

    void table(String... columns) {
        out.println();
        row(columns);
        out.println("|---|" + "---:|".repeat(columns.length - 1));
    }

    void row(String... cells) {
        out.println("| " + String.join(" | ", cells) + " |");
    }

    /** A row of measured values. Some have a published value beside them, as the paper prints it. */
    void compare(String label, double[] measured, List<String> published) {
        String[] cells = new String[1 + measured.length];
        cells[0] = label;
        for (int i = 0; i < measured.length; i++) {
            cells[1 + i] = number(measured[i])
                    + (i < published.size() && !published.get(i).isEmpty() ? " (" + published.get(i) + ")" : "");
        }
        row(cells);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }
}
