package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.collect.SoftlyHeld;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Guard;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.Routes;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One query of a {@link Router}, from taking its search state to giving that back. Each router has one, and opens it
 * for each query:
 *
 * <pre>{@code
 * try (Session session = this.session.open(overlay)) {
 *     return session.routes().length(from, to);
 * } catch (RuntimeException | Error e) {
 *     throw session.failure(e);
 * }
 * }</pre>
 *
 * <p>The search state is dozens of arrays that grow to the largest query so far. Two rules keep that safe. Between
 * queries it is held softly, so an idle router never keeps memory that the program needs. And after an {@link Error} it
 * is thrown away whole, so no array has to survive running out of memory halfway through its growth.
 */
final class Session implements AutoCloseable {
    private final IndexFile file;
    private final Nodes nodes;
    private final IntArrayList expanded;
    private final Guard<SoftlyHeld<Query>> guard;

    /** These two are set from {@link #open} to {@link #close}; the second only if the query steps over the map. */
    private @Nullable Query query;

    private @Nullable ChangedRoutes changed;

    /** Why the last query's reads could not be trusted, whatever it made of them. */
    private @Nullable RuntimeException distrust;

    private boolean isSpoiled;
    private boolean isVisiting;

    /** The queries list the nodes that they expand in {@code expanded}, which outlives their state. */
    Session(IndexFile file, Nodes nodes, IntArrayList expanded, Guard<SoftlyHeld<Query>> guard) {
        this.file = file;
        this.nodes = nodes;
        this.expanded = expanded;
        this.guard = guard;
    }

    /** Begins a query on the map as it was built, or as an overlay has changed it. */
    Session open(@Nullable Overlay overlay) {
        SoftlyHeld<Query> state = guard.enter();
        try {
            if (isSpoiled) state.drop();
            isSpoiled = false;
            query = state.get();
            expanded.clear();
            if (overlay != null) overlay.begin(file, changed = query.changed());
            return this;
        } catch (RuntimeException | Error e) {
            leave();
            throw e;
        }
    }

    /** The quickest way to the query's answers. */
    Routes routes() {
        return changed != null ? changed : requireNonNull(query);
    }

    /** The hierarchy, whatever the overlay. */
    Query index() {
        return requireNonNull(query);
    }

    /** The searches that step from place to place, which serve with no overlay too. */
    ChangedRoutes onTheMap() {
        if (changed == null) (changed = requireNonNull(query).changed()).beginAsBuilt(true);
        return changed;
    }

    /** Throws if the overlay or the file changed under the query. */
    @Override
    public void close() {
        try {
            file.checkUnchanged();
            if (changed != null) changed.requireUnchanged();
        } catch (RuntimeException e) {
            distrust = e;
            throw e;
        } finally {
            leave();
        }
    }

    private void leave() {
        if (changed != null) changed.end();
        changed = null;
        query = null;
        guard.leave();
    }

    /** Marks the calls of a caller's visitor. What that throws is its own, and says nothing about the file. */
    void setVisiting(boolean now) {
        isVisiting = now;
    }

    /** What to throw for a failure. A change under the query may have caused any exception, and so takes its place. */
    RuntimeException failure(Throwable thrown) {
        RuntimeException cause = distrust;
        distrust = null;
        isSpoiled |= thrown instanceof Error;
        boolean isVisitors = isVisiting;
        isVisiting = false;
        if (isVisitors && thrown instanceof RuntimeException own) return own;
        if (cause != null) return cause;
        if (thrown instanceof Error error) throw error;
        return IndexFileException.explaining(file.path(), (RuntimeException) thrown);
    }

    /** Like any query, it throws if the index is closed or the router is busy. */
    int expandedCount() {
        guard.enter();
        guard.leave();
        return expanded.size();
    }

    int expandedPlace(int i) {
        guard.enter();
        try {
            return nodes.place(expanded.getInt(i));
        } finally {
            guard.leave();
        }
    }
}
