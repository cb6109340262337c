package dev.cairn.builder;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.input.grid.ClosedStepList;
import dev.cairn.builder.internal.input.grid.PortalList;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.osm.tags.ProfileSource;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.pipeline.Build;
import dev.cairn.builder.internal.pipeline.Customizing;
import dev.cairn.builder.internal.pipeline.FileInput;
import dev.cairn.builder.internal.pipeline.Input;
import dev.cairn.builder.internal.pipeline.Plan;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.rules.Footprint;
import dev.cairn.runtime.internal.map.rules.Margin;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.io.WriteFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@code .cairn} file.
 *
 * <pre>{@code
 * IndexBuilder.fromFile(Path.of("depot.map")).moves(4).write(Path.of("depot.cairn"));
 * }</pre>
 *
 * <p>The same input and options give the same bytes, on any number of threads. A builder is not thread-safe.
 *
 * @since 0.1
 */
public final class IndexBuilder {
    private final Job job;
    private final Choices choices = new Choices();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Executor executor;
    private ProgressListener listener = (stage, done) -> {};

    /** Says which cells of a grid can be entered. */
    @FunctionalInterface
    public interface OpenCells {
        /**
         * {@return whether a cell is open}
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         */
        boolean isOpen(int x, int y);
    }

    /** Says what the cells of a grid cost. */
    @FunctionalInterface
    public interface CellCosts {
        /**
         * {@return the cost of a cell, from 1 to 255, or 0 if it is blocked}
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         */
        int cost(int x, int y);
    }

    /** What a builder does between opening its file and putting it in place. */
    private interface Job {
        /** Writes every section, and returns the kind of the index. */
        IndexKind run(Choices choices, IndexWriter file, Workers workers) throws IOException;
    }

    private interface Source {
        Input open(TextRules text) throws IOException;
    }

    private IndexBuilder(Job job) {
        this.job = job;
    }

    private static IndexBuilder building(Source source) {
        return new IndexBuilder((choices, file, workers) -> {
            try (Input input = source.open(choices.text())) {
                Build.run(input, choices.planFor(input.kind()), file, workers);
                return choices.kindFor(input.kind());
            }
        });
    }

    /**
     * {@return a builder that writes a copy of an index with changes, by the rules and options of its build} A {@link
     * IndexKind#CCH} index only gets new weights, and any other is built again. The target may be the index itself,
     * whose readers go on with the old map. Writers of one target take turns, also across processes, so no change is lost.
     * Of the options, only costs, a layer, columns, an encoding and those for threads and progress apply.
     *
     * @param index a file with {@link Capability#CUSTOMIZING}
     * @param changes they are read by {@link #write}
     */
    public static IndexBuilder customizing(Path index, Changes changes) {
        return customizing(index, changes.list(), Optional.empty());
    }

    /**
     * {@return a builder that folds an overlay into a copy of its index} It is as {@link #customizing(Path, Changes)},
     * with the changes that the overlay has now.
     *
     * @param index the file that the overlay's index was opened from, or a copy; {@link #write} refuses any other
     * @param overlay it may go on changing, and its index may be closed, once this has returned
     * @since 0.2
     */
    public static IndexBuilder customizing(Path index, Overlay overlay) {
        BuilderAccess.FrozenOverlay frozen = BuilderAccess.OVERLAY.of(overlay);
        Customizing.Change all = (map, grids) -> map.change("the overlay", same -> same.addAll(frozen.changes()));
        return customizing(index, List.of(all), Optional.of(frozen.file()));
    }

    private static IndexBuilder customizing(Path index, List<Customizing.Change> changes, Optional<Header> owner) {
        requireNonNull(index);
        return new IndexBuilder((choices, file, workers) -> {
            Customizing customizing = new Customizing(index, changes, owner, choices.readingAlone());
            file.lockTarget();
            return Choices.kindNamed(customizing.run(choices::planOf, file, workers));
        });
    }

    /**
     * Builds from a file, whose format is recognised by its content.
     *
     * @param file it is read by {@link #write}
     * @return a builder
     */
    public static IndexBuilder fromFile(Path file) {
        requireNonNull(file);
        return building(text -> new FileInput(file, text));
    }

    /**
     * Builds from a grid whose open cells all cost 1.
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param cells asked once for each cell, before this returns
     * @return a builder
     * @throws IllegalArgumentException if the grid has no cells, or is past the limits
     */
    public static IndexBuilder fromGrid(int width, int height, OpenCells cells) {
        return fromCosts(width, height, (x, y) -> cells.isOpen(x, y) ? 1 : CellGrid.BLOCKED);
    }

    /**
     * Builds from a grid where a step costs its length times the mean of its two cells.
     *
     * @param width the number of columns
     * @param height the number of rows
     * @param cells asked once for each cell, before this returns
     * @return a builder
     * @throws IllegalArgumentException if the grid has no cells or is past the limits, or if a cost is out of range
     */
    public static IndexBuilder fromCosts(int width, int height, CellCosts cells) {
        Input grid = new Input.OfGrid(CellGrid.of(width, height, cells::cost));
        return building(text -> grid);
    }

    /**
     * Builds from a graph.
     *
     * @param graph it is read by {@link #write}
     * @return a builder
     */
    public static IndexBuilder fromGraph(Graph graph) {
        Input arcs = new Input.OfGraph(graph.arcs());
        return building(text -> arcs);
    }

    /**
     * Sets the kind of index.
     *
     * @param kind by default {@link IndexKind#TURNS} for a grid, and else {@link IndexKind#CH}
     * @return this builder
     */
    public IndexBuilder kind(IndexKind kind) {
        choices.kind = requireNonNull(kind);
        return chose(Setting.KIND);
    }

    /**
     * Sets the directions of travel on a grid.
     *
     * @param moves 8, the default, or 4
     * @return this builder
     * @throws IllegalArgumentException if it is neither
     */
    public IndexBuilder moves(int moves) {
        BadSetting.refuse(moves != 4 && moves != 8, Setting.MOVES.blamed(), "moves must be 4 or 8, not " + moves);
        choices.moves = moves;
        return chose(Setting.MOVES);
    }

    /**
     * Sets how turns are counted on a grid.
     *
     * @param turns by default {@link Turns#COUNT}
     * @return this builder
     */
    public IndexBuilder turns(Turns turns) {
        choices.turns = requireNonNull(turns);
        return chose(Setting.TURNS);
    }

    /**
     * Sets the rule for diagonal steps.
     *
     * @param cut whether one open cell beside the step is enough; by default both must be open
     * @return this builder
     */
    public IndexBuilder cutCorners(boolean cut) {
        choices.cutsCorners = cut;
        return chose(Setting.CORNERS);
    }

    /**
     * Gives a character of a text map a meaning.
     *
     * @param terrain the character
     * @param cost from 1 to 255, or 0 to block it
     * @return this builder
     * @throws IllegalArgumentException if the cost is anything else
     */
    public IndexBuilder cost(char terrain, int cost) {
        return cost(String.valueOf(terrain), cost);
    }

    /**
     * Gives a number in a grid of numbers a meaning, or the global id of a tile in a Tiled map.
     *
     * @param number any whole number
     * @param cost from 1 to 255, or 0 to block it
     * @return this builder
     * @throws IllegalArgumentException if the cost is anything else
     * @since 0.2
     */
    public IndexBuilder costOfNumber(long number, int cost) {
        return cost(String.valueOf(number), cost);
    }

    /**
     * Picks the layer of a Tiled map whose tiles are walls. A map with several layers needs that.
     *
     * @param name its name, or where that is not enough, its path through its groups, such as {@code Cellar/Walls}
     * @return this builder
     * @since 0.2
     */
    public IndexBuilder layer(String name) {
        choices.layer = Optional.of(name);
        return chose(Setting.LAYER);
    }

    /**
     * Sets the encoding of text inputs that have no byte-order mark.
     *
     * @param encoding by default UTF-8, UTF-16 or Windows-1252, as found
     * @return this builder
     * @since 0.2
     */
    public IndexBuilder encoding(Charset encoding) {
        choices.encoding = Optional.of(encoding);
        return chose(Setting.ENCODING);
    }

    /**
     * Names a column of the table that is read: an edge list, the closed steps, the portals, or when customizing, the changes. That is needed only where the table has no header, or its names
     * do not tell. With {@code from} or {@code to}, any text is read as an edge list.
     *
     * @param field as the manual names it, such as {@code from}, {@code to} or {@code weight}
     * @param column its name in the header, or its position from 1; or {@code none} if the table has no such field
     * @return this builder
     * @throws IllegalArgumentException if the column is empty, or a position below 1
     * @since 0.3
     */
    public IndexBuilder column(String field, String column) {
        choices.columns = choices.columns.with(field, column);
        return chose(Setting.COLUMNS);
    }

    private IndexBuilder cost(String terrain, int cost) {
        BadSetting.refuse(
                cost < 0 || cost > CellGrid.MAX_COST,
                Setting.COST.blamed(),
                "the cost of " + terrain + " must be from 0 to 255, not " + cost);
        choices.costs.put(terrain, cost);
        return chose(Setting.COST);
    }

    /**
     * Blocks each cell whose centre is within a radius of a blocked cell's.
     *
     * @param radius in metres for a grid with a world frame, such as a ROS map, else in cells; by default 0
     * @return this builder
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public IndexBuilder radius(double radius) {
        BadSetting.refuse(
                !(radius >= 0 && Double.isFinite(radius)),
                Setting.RADIUS.blamed(),
                "the radius must be a number from 0 up, not " + radius);
        choices.radius = radius;
        choices.note(Setting.RADIUS, radius > 0);
        return this;
    }

    /**
     * Makes the traveller a rectangle of cells. Its place is its top left cell, all its cells must be open and on the
     * map, and its cost is the highest under it. A radius applies first.
     *
     * @param width in cells; by default 1
     * @param height the same
     * @return this builder
     * @throws IllegalArgumentException if either is below 1
     * @since 0.2
     */
    public IndexBuilder footprint(int width, int height) {
        BadSetting.refuse(
                width < 1 || height < 1,
                Setting.FOOTPRINT.blamed(),
                "a footprint must have a cell, and " + width + "x" + height + " has none");
        choices.footprint = new Footprint(width, height);
        return chose(Setting.FOOTPRINT);
    }

    /**
     * Closes the steps in a table, each as {@link #closeStep} does. A <em>link</em> here is one step of the grid.
     *
     * @param table rows of {@code from_x from_y to_x to_y closed}, which are read by {@link #write}
     * @return this builder
     * @since 0.2
     */
    public IndexBuilder links(Path table) {
        choices.linkTable = Optional.of(table);
        return chose(Setting.LINKS);
    }

    /**
     * Forbids one step of a grid, in one direction. The diagonal steps beside it stay open. With a footprint, it is a
     * step of the top left cell.
     *
     * @param fromX the column where it begins
     * @param fromY the row where it begins
     * @param toX the column where it ends
     * @param toY the row where it ends
     * @return this builder
     * @throws IllegalArgumentException unless the cells are neighbours
     * @since 0.2
     */
    public IndexBuilder closeStep(int fromX, int fromY, int toX, int toY) {
        choices.closedSteps.add(new ClosedStepList.Step(fromX, fromY, toX, toY));
        return chose(Setting.LINKS);
    }

    /**
     * Adds the portals in a table, each as {@link #portal} does.
     *
     * @param table rows of {@code from_x from_y to_x to_y length}, which are read by {@link #write}
     * @return this builder
     * @since 0.3
     */
    public IndexBuilder portals(Path table) {
        choices.portalTable = Optional.of(table);
        return chose(Setting.PORTALS);
    }

    /**
     * Adds a one-way jump between two cells of a grid, such as a lift or a teleporter. It can be taken while both cells are
     * open, and neither entering nor leaving it is a turn. It needs a kind of index with the fewest turns.
     *
     * @param fromX the column where it begins
     * @param fromY the row where it begins
     * @param toX the column where it ends
     * @param toY the row where it ends
     * @param length from 1 to 1,000,000, in straight steps. No cost multiplies it
     * @return this builder
     * @throws IllegalArgumentException if the cells are the same or neighbours, or the length is out of range
     * @since 0.3
     */
    public IndexBuilder portal(int fromX, int fromY, int toX, int toY, int length) {
        choices.portals.add(new PortalList.Portal(fromX, fromY, toX, toY, length));
        return chose(Setting.PORTALS);
    }

    /**
     * Makes routes keep off the walls where there is room: each open cell whose centre is within a distance of a blocked
     * cell's costs at least so much. It is measured from the same walls as the {@link #radius}, and holds for changes too.
     *
     * @param distance in metres for a grid with a world frame, else in cells; by default 0
     * @param cost from 1 to 255
     * @return this builder
     * @throws IllegalArgumentException if the distance is negative or not finite, or the cost is out of range
     * @since 0.3
     */
    public IndexBuilder margin(double distance, int cost) {
        BadSetting.refuse(
                !(distance >= 0 && Double.isFinite(distance)),
                Setting.MARGIN.blamed(),
                "the margin must be a number from 0 up, not " + distance);
        BadSetting.refuse(
                cost < 1 || cost > CellGrid.MAX_COST,
                Setting.MARGIN_COST.blamed(),
                "the cost of the margin must be from 1 to 255, not " + cost);
        choices.margin = new Margin(distance, cost);
        choices.note(Setting.MARGIN, distance > 0);
        return this;
    }

    /**
     * Lays a grid in the world, as a ROS map's YAML file does. The index then has a {@link RouteIndex#worldFrame}, and a
     * {@link #radius} and a {@link #margin} are in metres.
     *
     * @param resolution the side of a cell in metres
     * @param originX x at the lower left corner of the grid, which is that of its last row
     * @param originY y there
     * @param yaw the radians by which the grid is turned to the left about that corner
     * @return this builder
     * @throws IllegalArgumentException unless the resolution is positive and all numbers are finite
     * @since 0.3
     */
    public IndexBuilder worldFrame(double resolution, double originX, double originY, double yaw) {
        BadSetting.refuse(
                !(resolution > 0
                        && DoubleStream.of(resolution, originX, originY, yaw).allMatch(Double::isFinite)),
                Setting.WORLD_FRAME.blamed(),
                "a world frame needs a positive resolution, and numbers that are finite");
        choices.pose = Optional.of(new Pose(resolution, originX, originY, yaw));
        return chose(Setting.WORLD_FRAME);
    }

    /**
     * Sets the rule for the unknown cells of a ROS map.
     *
     * @param open whether they are open; by default they are blocked
     * @return this builder
     */
    public IndexBuilder openUnknown(boolean open) {
        choices.opensUnknown = open;
        return chose(Setting.UNKNOWN);
    }

    /**
     * Sets how the colours of a ROS map become grey. By default they are averaged, with a notice if that matters.
     *
     * @param wanted whether they are weighed by luma, as by Nav2 since Jazzy, or averaged, as by earlier versions of ROS
     * @return this builder
     * @since 0.3
     */
    public IndexBuilder luma(boolean wanted) {
        choices.weighsByLuma = Optional.of(wanted);
        return chose(Setting.COLOURS);
    }

    /**
     * Sets who travels on OpenStreetMap roads.
     *
     * @param profile by default {@link Profile#CAR}
     * @return this builder
     */
    public IndexBuilder profile(Profile profile) {
        choices.profile = profile.source();
        return chose(Setting.PROFILE);
    }

    /**
     * Sets who travels on OpenStreetMap roads, by a profile of one's own.
     *
     * @param file JSON with the keys of {@link Profile#text()}, which is read by {@link #write}
     * @return this builder
     * @since 0.3
     */
    public IndexBuilder profile(Path file) {
        choices.profile = new ProfileSource.InFile(requireNonNull(file));
        return chose(Setting.PROFILE);
    }

    /**
     * Gives a DIMACS graph its coordinates.
     *
     * @param file a DIMACS {@code .co} file, which is read by {@link #write}
     * @return this builder
     */
    public IndexBuilder coordinates(Path file) {
        choices.coordinates = Optional.of(file);
        return chose(Setting.COORDINATES);
    }

    /**
     * For research: sets how the nodes are ordered.
     *
     * @param order by default the better one for the input and the kind
     * @return this builder
     */
    public IndexBuilder order(NodeOrder order) {
        choices.order = requireNonNull(order);
        return chose(Setting.ORDER);
    }

    /**
     * For research: prepares for {@code Search.FORWARD}.
     *
     * @param wanted whether to add the edges that it needs
     * @return this builder
     */
    public IndexBuilder forward(boolean wanted) {
        choices.note(Setting.FORWARD, wanted);
        return this;
    }

    /**
     * For research: adds a bounding box to each edge, and the edges for forward search.
     *
     * @param exactPercent how many percent of the nodes, from the top, get exact boxes, at the cost of a sweep over the
     *     whole hierarchy for each; 0 is quick
     * @return this builder
     * @throws IllegalArgumentException unless it is from 0 to 100
     */
    public IndexBuilder boxes(double exactPercent) {
        BadSetting.refuse(
                !(exactPercent >= 0 && exactPercent <= 100),
                Setting.BOXES.blamed(),
                "boxes must be from 0% to 100%, not " + exactPercent);
        choices.exactBoxes = OptionalDouble.of(exactPercent / 100);
        return chose(Setting.BOXES);
    }

    /**
     * Sets the most that the file should take. What its smallest form leaves of that is spent on speed, chiefly on hub
     * labels from the top of the hierarchy down, so a larger budget gives faster queries, with the same lengths and turns. If even the
     * smallest file is larger, that is written, with a {@linkplain ProgressListener#onNotice notice}. What {@link #labels}
     * and {@link #compact} decide holds whatever the budget.
     *
     * @param bytes 0 or more. By default {@link IndexKind#TURNS} gets enough to be as fast as it can on most maps, and a
     *     graph a sixteenth more than its smallest file
     * @return this builder
     * @throws IllegalArgumentException if it is negative
     * @since 0.3
     */
    public IndexBuilder budget(long bytes) {
        BadSetting.refuse(bytes < 0, Setting.BUDGET.blamed(), "a budget is 0 bytes or more, not " + bytes);
        choices.budget = OptionalLong.of(bytes);
        return chose(Setting.BUDGET);
    }

    /**
     * Decides about hub labels, which make queries much faster and the file much larger.
     *
     * @param wanted whether every node gets one, or none; by default as many do as the {@link #budget} allows
     * @return this builder
     */
    public IndexBuilder labels(boolean wanted) {
        choices.labelling = Plan.When.chosen(wanted);
        return chose(Setting.LABELS);
    }

    /**
     * Decides about the compact form of {@link IndexKind#TURNS}, which is its smallest file, and gives the same answers
     * more slowly. It has no labels unless they are asked for.
     *
     * @param wanted whether to write it, or else a file with a table of 16 bytes a cell; by default the {@link #budget} decides
     * @return this builder
     * @since 0.2
     */
    public IndexBuilder compact(boolean wanted) {
        choices.compacting = Plan.When.chosen(wanted);
        return chose(Setting.COMPACT);
    }

    private IndexBuilder chose(Setting setting) {
        choices.note(setting, true);
        return this;
    }

    /**
     * Sets how many threads work.
     *
     * @param threads the caller's included; by default one for each core
     * @return this builder
     * @throws IllegalArgumentException unless it is from 1 to 1,024
     */
    public IndexBuilder threads(int threads) {
        if (threads < 1 || threads > 1024)
            throw new IllegalArgumentException("threads must be from 1 to 1024, not " + threads);
        this.threads = threads;
        return this;
    }

    /**
     * Takes the threads beyond the caller's from an executor, rather than starting new ones.
     *
     * @param executor it may be busy or refuse tasks, and is not shut down
     * @return this builder
     */
    public IndexBuilder executor(Executor executor) {
        this.executor = requireNonNull(executor);
        return this;
    }

    /**
     * Sets who hears of the build's progress and its notices.
     *
     * @param listener by default nobody
     * @return this builder
     */
    public IndexBuilder progress(ProgressListener listener) {
        this.listener = requireNonNull(listener);
        choices.notices = listener::onNotice;
        return this;
    }

    /**
     * Builds the index and puts it in place. If it fails, an earlier file of that name stays as it was. If not, the new file takes over its permissions. On Windows it fails while any program has the earlier one open.
     *
     * @param target the file to write
     * @return what was made
     * @throws InputException if the input is malformed or past a limit
     * @throws InterruptedIOException if the calling thread is interrupted
     * @throws IOException if a file cannot be read or written
     * @throws IllegalArgumentException if the options do not go together, or not with the input
     */
    public BuildReport write(Path target) throws IOException {
        ExecutorService own = Executors.newCachedThreadPool();
        Progress progress = new Progress(listener::onProgress, listener::onNotice);
        try (IndexWriter file = new IndexWriter(target, progress::notice)) {
            progress.begin("reading", 1);
            IndexKind kind = job.run(choices, file, new Workers(executor == null ? own : executor, threads, progress));
            long bytes = file.commit();
            Build.noticeOverspending(file, bytes, progress);
            return new BuildReport(kind, file.counts(), bytes);
        } catch (BadInput e) {
            throw new InputException(e);
        } catch (CancellationException | ClosedByInterruptException e) {
            throw interrupted(e);
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof ClosedByInterruptException ? interrupted(e) : e.getCause();
        } catch (WriteFailure e) {
            throw (FileSystemException) new FileSystemException(target.toString(), null, e.getMessage()).initCause(e);
        } finally {
            own.shutdown();
        }
    }

    private static InterruptedIOException interrupted(Exception cause) {
        return (InterruptedIOException) new InterruptedIOException("the build was interrupted").initCause(cause);
    }
}
