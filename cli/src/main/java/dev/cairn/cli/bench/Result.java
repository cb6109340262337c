package dev.cairn.cli.bench;

/** One timed run, summed over its threads. */
record Result(Question question, Load load, Tally tally, long unanswered) {
    /** A paced run has its last answer before its time is up, which must not pass for a higher rate. */
    double queriesPerSecond() {
        return tally.queries() * 1e9 / Math.max(load.nanos(), tally.elapsedNanos());
    }
}
