package dev.cairn.cli.bench;

import com.sun.management.ThreadMXBean;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import java.lang.management.ManagementFactory;

/** One thread's source of queries. It goes round the pairs, and carries on from run to run. */
final class Client {
    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private final Router router;
    private final Route route = new Route();
    private final Pairs pairs;
    private int next;

    Client(Router router, Pairs pairs, int first) {
        this.router = router;
        this.pairs = pairs;
        next = first;
    }

    /** Reads the clock once a query: when flat out, one ends where the next begins. */
    Tally run(Question question, Schedule schedule, Tally tally) {
        schedule.awaitStart();
        long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
        int pair = next;
        long free = schedule.now();
        for (long arrival; (arrival = schedule.nextArrival(free)) != Schedule.OVER; ) {
            boolean hasRoute = question.ask(router, pairs.from(pair), pairs.to(pair), route);
            free = schedule.now();
            tally.answered(free - arrival, hasRoute);
            if (++pair == pairs.size()) pair = 0;
        }
        tally.finish(free, threads.getCurrentThreadAllocatedBytes() - allocatedBefore);
        next = pair;
        return tally;
    }
}
