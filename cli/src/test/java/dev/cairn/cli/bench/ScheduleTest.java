package dev.cairn.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final long MILLI = 1_000_000;

    @Test
    void aStallDoesNotMoveTheArrivalsBehindIt() {
        Schedule schedule = started(new Load(1, 1000, 0.004));
        assertThat(schedule.nextArrival(0)).isZero();
        for (int query = 1; query < 4; query++)
            assertThat(schedule.nextArrival(5 * MILLI)).isEqualTo(query * MILLI);
        assertThat(schedule.nextArrival(5 * MILLI)).isEqualTo(Schedule.OVER);
        assertThat(schedule.unanswered()).isZero();
    }

    @Test
    void aBacklogThatOutlastsTheRunIsCounted() {
        Schedule schedule = started(new Load(1, 1000, 0.004));
        assertThat(schedule.nextArrival(0)).isZero();
        assertThat(schedule.nextArrival(8 * MILLI)).isEqualTo(Schedule.OVER);
        assertThat(schedule.unanswered()).isEqualTo(3);
    }

    @Test
    void flatOutAQueryArrivesWhenItsThreadIsFree() {
        Schedule schedule = started(new Load(1, Load.FLAT_OUT, 0.004));
        assertThat(schedule.nextArrival(3 * MILLI)).isEqualTo(3 * MILLI);
        assertThat(schedule.nextArrival(4 * MILLI)).isEqualTo(Schedule.OVER);
    }

    private static Schedule started(Load load) {
        Schedule schedule = new Schedule(load);
        schedule.awaitStart();
        return schedule;
    }
}
