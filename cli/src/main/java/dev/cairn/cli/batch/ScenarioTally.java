package dev.cairn.cli.batch;

import dev.cairn.cli.console.Units;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/** Counts how many lengths agree with those that a scenario file states. It is thread-safe. */
public final class ScenarioTally {
    private final LongAdder stated = new LongAdder();
    private final LongAdder matching = new LongAdder();

    /** A stated length is rounded or cut at its last digit, and may have been summed with few digits of √2. */
    public void add(String statedLength, double length) {
        if (!statedLength.matches("\\d+(\\.\\d*)?")) return;
        int point = statedLength.indexOf('.');
        double lastDigit = point < 0 ? 0 : Math.pow(10, point + 1 - statedLength.length());
        double expected = Double.parseDouble(statedLength);
        stated.increment();
        if (Math.abs(length - expected) <= lastDigit + 1e-5 * expected) matching.increment();
    }

    public Optional<String> summary() {
        return stated.sum() == 0
                ? Optional.empty()
                : Optional.of(Units.count(matching.sum()) + " of " + Units.count(stated.sum())
                        + " lengths match the scenario file");
    }
}
