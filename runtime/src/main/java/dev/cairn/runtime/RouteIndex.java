package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.file.verify.Structure;
import dev.cairn.runtime.internal.map.graph.PlaceIds;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.Stages;
import dev.cairn.runtime.internal.query.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * <p>Queries name places by <em>nodes</em>: opaque ints that belong to one opened index. While it is
 * open, replace its file only by renaming another over it.
 */
public final class RouteIndex implements AutoCloseable {
    private static final int OUTSIDE = PlaceIds.UNKNOWN;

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
    private final @Nullable WorldFrame worldFrame;
    private final @Nullable RoadMap roadMap;
    private final Readers readers = new Readers();

    @SuppressWarnings("ThreadLocalUsage") // A router belongs to one index, so this cannot be static.
    private final ThreadLocal<Router> routers = ThreadLocal.withInitial(this::newRouter);

    private RouteIndex(IndexFile file) {
        this.file = file;
        stages = new Stages(file);
        places = stages.places();
        Pose pose = Pose.read(file);
        worldFrame = pose == null ? null : new WorldFrame(this, pose);
        roadMap = file.has(Section.ROAD_POINTS) ? new RoadMap(file, readers) : null;
    }

    /**
     * Maps a file, in a time that does not depend on its size.
     *
     * @throws IndexFileException if it is not an index that this release can read
     */
    public static RouteIndex open(Path path) throws IOException {
        return open(path, Set.of(), Mapping.WINDOW_BITS);
    }

    /** As {@link #open(Path)}, with options. */
    public static RouteIndex open(Path path, Option... options) throws IOException {
        return open(path, Set.copyOf(List.of(options)), Mapping.WINDOW_BITS);
    }

    static RouteIndex open(Path path, Set<Option> options, int windowBits) throws IOException {
        try {
            IndexFile file = IndexFile.open(path, options.contains(Option.VERIFY), windowBits);
            try {
                if (options.contains(Option.PRELOAD)) file.preload();
                return checked(file, options.contains(Option.VERIFY));
            } catch (RuntimeException e) {
                file.close();
                throw e instanceof FormatException
                        ? e
                        : FormatException.damaged("its sections do not fit together: " + e.getMessage());
            }
        } catch (FormatException e) {
            throw IndexFileException.of(path, e);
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

    /** Returns the calling thread's router. */
    public Router router() {
        return routers.get();
    }

    /** Returns a router that is tied to no thread, for a pool. */
    public Router newRouter() {
        return newRouter(Search.AUTO);
    }

    /**
     * As {@link #newRouter()}, with a chosen search.
     *
     * @throws IllegalArgumentException if it is not one of the file's {@link #searches}
     */
    public Router newRouter(Search search) {
        if (!allows(search)) {
            throw new IllegalArgumentException("this index cannot serve the search " + search + "; it allows "
                    + searches().stream().map(Search::toString).collect(Collectors.joining(", "))
                    + (search == Search.FORWARD ? " (forward needs a ch index built with --forward)" : ""));
        }
        return new Router(file, places, readers.admit(() -> new Query(stages, Strategy.valueOf(search.name()))));
    }

    /** Returns the searches that the file allows. Each keeps all of its guarantees. */
    public List<Search> searches() {
        return Stream.of(Search.values()).filter(this::allows).toList();
    }

    private boolean allows(Search search) {
        return stages.allows(Strategy.valueOf(search.name()));
    }

    /** Returns whether the index holds a grid, rather than a graph. */
    public boolean isGrid() {
        return places.isGrid();
    }

    /** Returns the number of columns. Only for grids. */
    public int width() {
        return shape().width();
    }

    /** Returns the number of rows. Only for grids. */
    public int height() {
        return shape().height();
    }

    /** Returns the node of a cell. If it is blocked or outside, so is the status of its queries. Only for grids. */
    public int cell(int x, int y) {
        return shape().contains(x, y) ? shape().cell(x, y) : OUTSIDE;
    }

    /** Returns the node with an id; on a grid a cell's id is {@code y * width + x}. An unknown id is outside. */
    public int node(long id) {
        if (!places.ids().areListed()) return places.ids().place(id);
        long stamp = readers.enter();
        try {
            return places.ids().place(id);
        } finally {
            readers.leave(stamp);
        }
    }

    /** Returns the column of a node that is not outside. */
    public int x(int node) {
        return shape().x(onMap(node));
    }

    /** Returns the row of a node that is not outside. */
    public int y(int node) {
        return shape().y(onMap(node));
    }

    /** Returns the id of a node that is not outside. */
    public long id(int node) {
        if (!places.ids().areListed()) return places.ids().id(onMap(node));
        long stamp = readers.enter();
        try {
            return places.ids().id(onMap(node));
        } finally {
            readers.leave(stamp);
        }
    }

    /** Returns {@code OUTSIDE} or {@code BLOCKED} if no route can begin or end at a node, else {@code OK}. */
    public Status status(int node) {
        if (!places.contains(node)) return Status.OUTSIDE;
        long stamp = readers.enter();
        try {
            boolean open = places.isOpen(node);
            file.checkUnchanged();
            return open ? Status.OK : Status.BLOCKED;
        } finally {
            readers.leave(stamp);
        }
    }

    /** Returns the open cell nearest to a blocked one, if one is within so many cells; else the node itself. Only for grids. */
    public int nearestOpen(int node, int within) {
        if (within < 0) throw new IllegalArgumentException("the distance " + within + " is negative");
        return status(node) == Status.BLOCKED ? readers.read(() -> places.nearestOpen(node, within)) : node;
    }

    /** Returns the conversion to metres, if the index was built from a ROS map. */
    public Optional<WorldFrame> worldFrame() {
        return Optional.ofNullable(worldFrame);
    }

    /** Returns the roads, if the index was built from OpenStreetMap. */
    public Optional<RoadMap> roadMap() {
        return Optional.ofNullable(roadMap);
    }

    /** Returns the file's description of itself. */
    public IndexInfo info() {
        return readers.read(() -> new IndexInfo(file));
    }

    /**
     * Waits for the queries that are running, then unmaps the file and frees every router's state.
     * Later queries throw {@link IllegalStateException}. Any thread may call it, any number of times.
     */
    @Override
    public void close() {
        readers.close(file::close);
    }

    private GridShape shape() {
        return places.freespace().shape();
    }

    private int onMap(int node) {
        if (!places.contains(node)) throw new IllegalArgumentException("node " + node + " is outside the map");
        return node;
    }
}
