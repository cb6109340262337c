package dev.cairn.cli.bench;

import dev.cairn.text.number.Decimals;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;

/** Latency against percentile. Both axes are logarithmic, so that each further nine gets the same room. */
final class PercentilePlot {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 500;
    private static final int LEFT = 84;
    private static final int RIGHT = WIDTH - 48;
    private static final int TOP = 96;
    private static final int BOTTOM = HEIGHT - 64;
    /** Pixels to a unit, for sharp text on dense screens. */
    private static final int SCALE = 2;

    private static final Color INK = new Color(0x1f2933);
    private static final Color MUTED = new Color(0x616e7c);
    private static final Color RULE = new Color(0xe4e7eb);
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 20);
    private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private final BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();
    private final List<Result> results;
    private final int nines;
    private final int lowestPower;
    private final int highestPower;

    PercentilePlot(List<Result> results) {
        this.results = results;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        long queries = 10;
        for (Result result : results) {
            least = Math.min(least, powerAt(result, 0));
            most = Math.max(most, powerAt(result, 100));
            queries = Math.max(queries, result.tally().queries());
        }
        nines = (int) Math.ceil(Math.log10((double) queries));
        lowestPower = (int) Math.floor(least);
        highestPower = (int) Math.floor(most) + 1;
    }

    BufferedImage draw(String title, String subtitle) {
        pen.scale(SCALE, SCALE);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setBackground(Color.WHITE);
        pen.clearRect(0, 0, WIDTH, HEIGHT);
        pen.setFont(TITLE);
        pen.setColor(INK);
        pen.drawString(title, LEFT, 42);
        pen.setFont(LABEL);
        label(subtitle, LEFT, 66, 0);
        drawAxes();
        pen.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int i = 0; i < results.size(); i++) {
            drawCurve(results.get(i));
            drawKey(results.get(i), TOP + 20 + 22 * (results.size() - 1 - i));
        }
        pen.dispose();
        return image;
    }

    private void drawAxes() {
        for (int power = lowestPower; power <= highestPower; power++) {
            line(RULE, LEFT, y(power), RIGHT, y(power));
            label(duration(power), LEFT - 10, y(power) + 5, 1);
        }
        for (int nine = 0; nine <= nines; nine++) {
            line(RULE, x(nine), TOP, x(nine), BOTTOM);
            label(Decimals.format(percentile(nine)) + "%", x(nine), BOTTOM + 22, 0.5);
        }
        label("Percentile", (LEFT + RIGHT) / 2.0, BOTTOM + 46, 0.5);
    }

    /** A curve ends at its slowest query: a sample of n says nothing past one in n. */
    private void drawCurve(Result result) {
        double last = Math.log10((double) Math.max(1, result.tally().queries()));
        Path2D curve = new Path2D.Double();
        curve.moveTo(LEFT, y(powerAt(result, 0)));
        for (int step = 1; step < WIDTH; step++) {
            double nine = last * step / WIDTH;
            curve.lineTo(x(nine), y(powerAt(result, percentile(nine))));
        }
        curve.lineTo(x(last), y(powerAt(result, 100)));
        pen.setColor(colour(result));
        pen.draw(curve);
    }

    private void drawKey(Result result, int y) {
        line(colour(result), LEFT + 16, y, LEFT + 38, y);
        label(
                String.format(
                        Locale.ROOT, "%s, %,.0f a second", result.question().label(), result.queriesPerSecond()),
                LEFT + 46,
                y + 5,
                0);
    }

    private void line(Color colour, double fromX, double fromY, double toX, double toY) {
        pen.setColor(colour);
        pen.draw(new Line2D.Double(fromX, fromY, toX, toY));
    }

    /** The {@code anchor} is the share of the text that lies left of {@code x}. */
    private void label(String text, double x, double y, double anchor) {
        pen.setColor(MUTED);
        pen.drawString(text, (float) (x - anchor * pen.getFontMetrics().stringWidth(text)), (float) y);
    }

    private double x(double nine) {
        return LEFT + (RIGHT - LEFT) * nine / nines;
    }

    private double y(double power) {
        return BOTTOM - (BOTTOM - TOP) * (power - lowestPower) / (highestPower - lowestPower);
    }

    private static Color colour(Result result) {
        return new Color(result.question() == Question.LENGTHS ? 0x0072b2 : 0xd55e00);
    }

    private static double percentile(double nine) {
        return 100 - 100 * Math.pow(10, -nine);
    }

    /** A latency as a power of ten of nanoseconds. */
    private static double powerAt(Result result, double percentile) {
        return Math.log10(Math.max(1, result.tally().microsAt(percentile) * 1e3));
    }

    private static String duration(int power) {
        int unit = Math.min(3, power / 3);
        return "1" + "0".repeat(power - 3 * unit) + " "
                + List.of("ns", "µs", "ms", "s").get(unit);
    }
}
