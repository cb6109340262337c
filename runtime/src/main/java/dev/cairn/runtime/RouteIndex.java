package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.collect.SoftlyHeld;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Guard;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.map.graph.ConvexParts;
import dev.cairn.runtime.internal.map.graph.PlaceIds;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.Stages;
import dev.cairn.runtime.internal.query.Strategy;
import dev.cairn.runtime.internal.verify.Structure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A mapped {@code .cairn} file, shared by any number of threads.
 *
 * <pre>{@code
 * try (RouteIndex index = RouteIndex.open(Path.of("berlin.cairn"))) {
 *     Route route = new Route();
 *     if (index.router().route(index.cell(3, 5), index.cell(900, 417), route) == Status.OK) {
 *         System.out.println(route.length() + " long, with " + route.turns() + " turns");
 *     }
 * }
 * }</pre>
 *
 * <p>Queries name places by <em>nodes</em>: opaque ints that belong to one opened index. While it is open, replace its
 * file only by renaming another over it. Whatever reads the file throws an {@link IllegalStateException} once the
 * index is closed, or once the file is seen to have changed in place.
 * If it meets damage, it throws an {@link UncheckedIOException} whose cause is an {@link IndexFileException.Damaged}.
 *
 * @since 0.1
 */
public final class RouteIndex implements AutoCloseable {
    private static final int OUTSIDE = PlaceIds.UNKNOWN;

    private static final Duration CLOSING_TIMEOUT = Duration.ofSeconds(10);

    static {
        BuilderAccess.INDEX.provide(index -> ((RouteIndex) index).file);
    }

    /** Extra work when a file is opened. */
    public enum Option {
        /** Reads the whole file and checks every byte, so that damage is found now rather than by a query. */
        VERIFY,

        /** Brings the whole file into the system's cache, so that no query waits for the disk. */
        PRELOAD
    }

    private final IndexFile file;
    private final Stages stages;
    private final Places places;
    private final Set<Capability> capabilities;
    private final @Nullable WorldFrame worldFrame;
    private final @Nullable RoadMap roadMap;
    private final Readers readers;
    private final RouterPool pool = new RouterPool(this);

    @SuppressWarnings("ThreadLocalUsage") // A router belongs to one index, so this cannot be static.
    private final ThreadLocal<Router> routers = ThreadLocal.withInitial(this::newRouter);

    private RouteIndex(IndexFile file) {
        this.file = file;
        readers = new Readers(file::checkUnchanged, failure -> IndexFileException.explaining(file.path(), failure));
        stages = new Stages(file);
        places = stages.places();
        capabilities = Capability.of(file);
        Pose pose = Pose.read(file);
        worldFrame = pose == null ? null : new WorldFrame(this, pose);
        roadMap = capabilities.contains(Capability.ROADS) ? new RoadMap(file, readers) : null;
    }

    /**
     * Maps a file, in a time that does not depend on its size. A file inside a jar or a zip cannot be mapped, so that
     * is first copied to the temporary folder, and the copy goes when the index is closed.
     *
     * @param path a {@code .cairn} file
     * @return the index, which the caller must close
     * @throws IndexFileException if it is not an index that this release can read
     * @throws IOException if it cannot be read at all
     */
    public static RouteIndex open(Path path) throws IOException {
        return open(path, new Option[0]);
    }

    /**
     * As {@link #open(Path)}, with options.
     *
     * @param path a {@code .cairn} file
     * @param options the work to do first, which takes time in proportion to the file
     * @return the index, which the caller must close
     * @throws IndexFileException if it is not an index that this release can read
     * @throws IOException if it cannot be read at all
     */
    public static RouteIndex open(Path path, Option... options) throws IOException {
        List<Option> wanted = List.of(options);
        IndexFile file = null;
        try {
            file = IndexFile.open(path, wanted.contains(Option.VERIFY), new Mapping(Mapping.WINDOW_BITS));
            if (wanted.contains(Option.PRELOAD)) file.preload((section, bytes) -> true);
            return checked(file, wanted.contains(Option.VERIFY));
        } catch (RuntimeException e) {
            if (file != null) file.close();
            if (IndexFileException.explaining(path, e) instanceof UncheckedIOException damage)
                throw requireNonNull(damage.getCause());
            throw e;
        }
    }

    private static RouteIndex checked(IndexFile file, boolean verify) {
        RouteIndex index = new RouteIndex(file);
        if (verify) {
            Structure.verify(file);
            index.searches().forEach(index::newRouter);
            index.info();
        }
        return index;
    }

    /**
     * {@return what this file can do, beyond finding shortest paths}
     *
     * @since 0.2
     */
    public Set<Capability> capabilities() {
        return capabilities;
    }

    /**
     * Makes the first queries as quick as later ones; call it before a service takes traffic. It loads the sections that
     * queries read, up to 256 MiB each, and then asks random queries for about half a second, so that the JVM compiles
     * them. Other threads may query meanwhile.
     *
     * @return this index
     * @since 0.2
     */
    public RouteIndex warmUp() {
        readers.read(() -> {
            WarmUp.load(file);
            return this;
        });
        new WarmUp(this)
                .ask(
                        places.count(),
                        number -> readers.read(() -> {
                            Numbers points = file.numbers(Section.ROAD_POINTS);
                            return points.get(number % points.size());
                        }));
        return this;
    }

    /** {@return the calling thread's router} */
    public Router router() {
        return routers.get();
    }

    /** {@return a router that is tied to no thread, for a pool} */
    public Router newRouter() {
        return newRouter(Search.AUTO);
    }

    /**
     * {@return a router that is tied to no thread, with a chosen search} It is for research.
     *
     * @param search one of the file's {@link #searches}
     * @throws IllegalArgumentException if it is not
     */
    public Router newRouter(Search search) {
        if (!allows(search)) {
            throw new IllegalArgumentException("this index cannot serve the search " + search + "; it allows "
                    + searches().stream().map(Search::toString).collect(Collectors.joining(", ")));
        }
        // A router must not refer to the index, or the thread-local that holds it would keep both alive.
        Stages parts = stages;
        IntArrayList expanded = new IntArrayList();
        Supplier<Query> query = () -> new Query(parts, Strategy.valueOf(search.name()), expanded);
        return new Router(
                file,
                capabilities,
                places,
                new Session(file, parts.nodes(), expanded, readers.admit(() -> new SoftlyHeld<>(query))));
    }

    /**
     * {@return an overlay with no changes yet}
     *
     * @throws UnsupportedOperationException without {@link Capability#OVERLAYS}
     * @since 0.2
     */
    public Overlay newOverlay() {
        if (!capabilities.contains(Capability.OVERLAYS))
            throw new UnsupportedOperationException(
                    "this index is too old to take changes, as it does not keep its input's "
                            + (isGrid() ? "cells" : "arcs")
                            + (capabilities.contains(Capability.CUSTOMIZING)
                                    ? "; customize it once, or build"
                                    : "; build")
                            + " it again from its map, with the same options");
        return readers.read(() -> new Overlay(file, places, readers, stages::unchanged));
    }

    /** {@return the searches that the file allows} They are for research, and each keeps all of its guarantees. */
    public List<Search> searches() {
        return Stream.of(Search.values()).filter(this::allows).toList();
    }

    private boolean allows(Search search) {
        return stages.allows(Strategy.valueOf(search.name()));
    }

    /** {@return whether the index holds a grid, rather than a graph} */
    public boolean isGrid() {
        return places.isGrid();
    }

    /**
     * {@return the number of columns}
     *
     * @throws UnsupportedOperationException on a graph
     */
    public int width() {
        return shape().width();
    }

    /**
     * {@return the number of rows}
     *
     * @throws UnsupportedOperationException on a graph
     */
    public int height() {
        return shape().height();
    }

    /**
     * {@return the node of a cell} If the cell is blocked or outside, so is the status of its queries.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws UnsupportedOperationException on a graph
     */
    public int cell(int x, int y) {
        return shape().contains(x, y) ? shape().cell(x, y) : OUTSIDE;
    }

    /**
     * {@return the node with an id} An unknown id gives a node that is outside.
     *
     * @param id as the input gave it; on a grid, {@code y * width + x}
     */
    public int node(long id) {
        if (!places.ids().areListed()) return places.ids().place(id);
        int ticket = readers.enter();
        try {
            return places.ids().place(id);
        } finally {
            readers.leave(ticket);
        }
    }

    /**
     * {@return the column of a cell}
     *
     * @param node the cell
     * @throws IllegalArgumentException if it is outside
     * @throws UnsupportedOperationException on a graph
     */
    public int x(int node) {
        return shape().x(onMap(node));
    }

    /**
     * {@return the row of a cell}
     *
     * @param node the cell
     * @throws IllegalArgumentException if it is outside
     * @throws UnsupportedOperationException on a graph
     */
    public int y(int node) {
        return shape().y(onMap(node));
    }

    /**
     * {@return the id that {@link #node} takes}
     *
     * @param node a node of this index
     * @throws IllegalArgumentException if it is outside
     */
    public long id(int node) {
        if (!places.ids().areListed()) return places.ids().id(onMap(node));
        int ticket = readers.enter();
        try {
            return places.ids().id(onMap(node));
        } finally {
            readers.leave(ticket);
        }
    }

    /**
     * {@return {@code OUTSIDE} or {@code BLOCKED} if no route can begin or end at a node, else {@code OK}}
     *
     * @param node any node
     */
    public Status status(int node) {
        if (!places.contains(node)) return Status.OUTSIDE;
        return lookUp(node, (index, cell) -> index.places.isOpen(cell) ? 1 : 0) == 1 ? Status.OK : Status.BLOCKED;
    }

    /**
     * {@return what it costs to cross a cell, from 1 to 255, or 0 if its {@link #status} is not {@code OK}}
     *
     * @param node any node
     * @throws UnsupportedOperationException without {@link Capability#COST_LOOKUP}
     * @since 0.2
     */
    public int cost(int node) {
        if (!isGrid()) throw Places.noCells();
        if (!capabilities.contains(Capability.COST_LOOKUP))
            throw new UnsupportedOperationException("this index does not keep the costs of its cells; build it again");
        if (!places.contains(node)) return 0;
        return lookUp(
                node,
                (index, cell) ->
                        index.places.isOpen(cell) ? index.places.costs().of(cell) : 0);
    }

    /**
     * {@return the open cell nearest to a blocked one, if one is near enough, and else the node itself}
     * This is snapping: unlike {@link Request#nearest}, it does not ask whether that cell can be reached.
     *
     * @param node any node
     * @param within how far to look: in cells, in a straight line between centres
     * @throws IllegalArgumentException if that is negative
     */
    public int nearestOpen(int node, int within) {
        requireDistance(within);
        if (status(node) != Status.BLOCKED) return node;
        int ticket = readers.enter();
        try {
            return places.nearestOpen(node, within);
        } finally {
            readers.leave(ticket);
        }
    }

    /** {@return the conversion to metres, if the index was built from a ROS map} */
    public Optional<WorldFrame> worldFrame() {
        return Optional.ofNullable(worldFrame);
    }

    /**
     * Takes the portals of a grid.
     *
     * @since 0.3
     */
    @FunctionalInterface
    public interface PortalVisitor {
        /**
         * Takes one.
         *
         * @param from the cell that it leaves
         * @param to the cell where it arrives
         * @param length what the jump adds to a route's length
         */
        void visit(int from, int to, int length);
    }

    /**
     * Shows each portal, open or shut, in the order of the cells that they leave. A graph has none.
     *
     * @param visitor takes them
     * @since 0.3
     */
    public void forEachPortal(PortalVisitor visitor) {
        // The visitor runs outside the read, where it may close the index.
        IntStream.Builder copy = IntStream.builder();
        int[] all = readers.read(() -> {
            places.portals()
                    .forEach((from, to, length) -> copy.add(from).add(to).add(length));
            return copy.build().toArray();
        });
        for (int i = 0; i < all.length; i += 3) visitor.visit(all[i], all[i + 1], all[i + 2]);
    }

    /** {@return the roads, if the index was built from OpenStreetMap} */
    public Optional<RoadMap> roadMap() {
        return Optional.ofNullable(roadMap);
    }

    /**
     * {@return a new copy of what there is to draw, if the index holds roads or a graph with coordinates}
     *
     * @since 0.2
     */
    public Optional<Sketch> sketch() {
        if (!capabilities.contains(Capability.SKETCH)) return Optional.empty();
        return Optional.of(readers.read(() -> new Sketch(file, roadMap != null)));
    }

    /**
     * {@return how many separators of a convex index lie above a cell's own, or -1 if the cell is not open} It
     * is for research.
     *
     * @param node any node
     * @throws UnsupportedOperationException without {@link Capability#SEPARATORS}
     * @since 0.2
     */
    public int separatorLevel(int node) {
        return readers.read(() -> {
            ConvexParts parts = stages.convexParts();
            if (parts == null) throw new UnsupportedOperationException("only a convex index has separators");
            return status(node) == Status.OK ? parts.level(stages.nodes().at(node)) : -1;
        });
    }

    /** {@return the file's description of itself} */
    public IndexInfo info() {
        return readers.read(() -> new IndexInfo(file));
    }

    /**
     * Waits for the queries that are running, then unmaps the file and frees every router's state. Later queries throw
     * {@link IllegalStateException}. Any thread may call it, any number of times. A query that is still running
     * after ten seconds finishes unharmed, and the unmapping is left to the garbage collector.
     */
    @Override
    public void close() {
        readers.close(CLOSING_TIMEOUT, file::close);
    }

    /** The pool that all {@link LiveIndex}es of this index share. */
    RouterPool pool() {
        if (readers.isClosed()) throw Guard.closed();
        return pool;
    }

    static void requireDistance(int within) {
        if (within < 0) throw new IllegalArgumentException("the distance " + within + " is negative");
    }

    private interface LookUp {
        int of(RouteIndex index, int node);
    }

    /** Reads the file for one number. A function that captures nothing makes that free of allocation. */
    private int lookUp(int node, LookUp lookUp) {
        int ticket = readers.enter();
        try {
            return lookUp.of(this, node);
        } catch (RuntimeException e) {
            throw IndexFileException.explaining(file.path(), e);
        } finally {
            readers.leave(ticket);
        }
    }

    private GridShape shape() {
        return places.freespace().shape();
    }

    private int onMap(int node) {
        if (!places.contains(node)) throw new IllegalArgumentException("node " + node + " is outside the map");
        return node;
    }
}
