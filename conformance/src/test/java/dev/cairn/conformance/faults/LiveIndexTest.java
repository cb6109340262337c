package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.LiveIndex;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveIndexTest {
    @Test
    void swapsWithNoFailedQuery() throws Exception {
        Path[] files = {
            Scratch.write(TestGrid.of("...\n...").builder().moves(4)),
            Scratch.write(TestGrid.of(".@.\n...").builder().moves(4))
        };
        RouteIndex first = RouteIndex.open(files[0]);
        AtomicBoolean swapping = new AtomicBoolean(true);
        ExecutorService pool = Executors.newCachedThreadPool();
        try (LiveIndex live = new LiveIndex(first)) {
            List<Future<Integer>> queriers = Stream.generate(() -> pool.submit(() -> query(live, swapping)))
                    .limit(3)
                    .toList();
            for (int round = 1; round < 300; round++) live.swap(RouteIndex.open(files[round % 2]));
            swapping.set(false);
            for (Future<Integer> querier : queriers) assertThat(querier.get()).isPositive();
        }
        pool.shutdown();
        ForkJoinPool.commonPool().awaitQuiescence(10, TimeUnit.SECONDS);
        assertThatThrownBy(first::info).hasMessage("the index is closed");
    }

    private static int query(LiveIndex live, AtomicBoolean goesOn) {
        int count = 0;
        do {
            try (LiveIndex.Lease lease = live.lease()) {
                RouteIndex index = lease.index();
                assertThat(lease.router().distance(index.cell(0, 0), index.cell(2, 0)))
                        .isEqualTo(index.status(index.cell(1, 0)) == Status.OK ? 2 : 4);
                count++;
            }
        } while (goesOn.get());
        return count;
    }

    @Test
    void manyShortThreadsShareOneRouter() throws Exception {
        Set<Router> routers = ConcurrentHashMap.newKeySet();
        try (LiveIndex live = new LiveIndex(Scratch.open(Samples.GRID.builder()))) {
            for (int i = 0; i < 50; i++) {
                FutureTask<Boolean> leasing = new FutureTask<>(() -> {
                    try (LiveIndex.Lease lease = live.lease()) {
                        return routers.add(lease.router());
                    }
                });
                new Thread(leasing).start();
                leasing.get();
            }
        }
        assertThat(routers).hasSize(1);
    }

    @Test
    void swappingInTheCurrentIndexChangesNothing() throws IOException {
        RouteIndex index = row();
        try (LiveIndex live = new LiveIndex(index)) {
            live.swap(index);
            assertThat(lengthOn(live)).isEqualTo(2);
        }
        assertThatThrownBy(index::info).hasMessage("the index is closed");
    }

    @Test
    void anIndexThatIsStillLeasedCanComeBack() throws IOException {
        RouteIndex first = row();
        try (LiveIndex live = new LiveIndex(first)) {
            try (LiveIndex.Lease lease = live.lease()) {
                live.swap(row());
                live.swap(lease.index());
            }
            ForkJoinPool.commonPool().awaitQuiescence(10, TimeUnit.SECONDS);
            assertThat(lengthOn(live)).isEqualTo(2);
        }
    }

    @Test
    void aClosedIndexIsRefusedAndTheCurrentOneStays() throws IOException {
        RouteIndex replaced = row();
        RouteIndex closed = row();
        closed.close();
        try (LiveIndex live = new LiveIndex(replaced)) {
            live.swap(row());
            assertThatThrownBy(() -> live.swap(replaced)).hasMessage("the index is closed");
            assertThatThrownBy(() -> live.swap(closed)).hasMessage("the index is closed");
            assertThat(lengthOn(live)).isEqualTo(2);
        }
    }

    @Test
    void closingALeaseAgainLeavesTheNextOneAlone() throws IOException {
        try (LiveIndex live = new LiveIndex(row())) {
            LiveIndex.Lease first = live.lease();
            first.close();
            try (LiveIndex.Lease second = live.lease()) {
                first.close();
                try (LiveIndex.Lease third = live.lease()) {
                    assertThat(third.router()).isNotSameAs(second.router());
                }
                live.swap(row());
                assertThat(second.router().distance(0, 2)).isEqualTo(2);
                assertThatThrownBy(first::router).hasMessage("the lease is closed");
            }
        }
    }

    private static RouteIndex row() throws IOException {
        return Scratch.open(TestGrid.of("...").builder());
    }

    private static double lengthOn(LiveIndex live) {
        try (LiveIndex.Lease lease = live.lease()) {
            return lease.router()
                    .distance(lease.index().cell(0, 0), lease.index().cell(2, 0));
        }
    }
}
