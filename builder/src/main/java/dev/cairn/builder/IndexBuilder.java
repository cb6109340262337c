package dev.cairn.builder;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.WriteFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@code .cairn} file.
 *
 * <pre>{@code
 * IndexBuilder.fromFile(Path.of("depot.map")).moves(4).write(Path.of("depot.cairn"));
 * }</pre>
 *
 * <p>The same input and options give the same bytes, on any number of threads. A builder is not thread-safe.
 */
public final class IndexBuilder {
    private final Job job;
    private final Options options = new Options();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Executor executor;
    private ProgressListener listener = (stage, done) -> {};

    /** Says which cells of a grid can be entered. */
    @FunctionalInterface
    public interface OpenCells {
        /** Returns whether the cell in column {@code x} of row {@code y} is open. */
        boolean isOpen(int x, int y);
    }

    /** Says what the cells of a grid cost. */
    @FunctionalInterface
    public interface CellCosts {
        /** Returns the cost of a cell, from 1 to 255, or 0 if it is blocked. */
        int cost(int x, int y);
    }

    private IndexBuilder(Source source) {
        this(Build.of(source));
    }

    private IndexBuilder(Job job) {
        this.job = job;
    }

    /**
     * Makes a copy of a {@link IndexKind#CCH} index with new weights. It keeps the options of its build, apart from
     * {@link #cost}. The target may be the index itself, whose readers go on with the old weights.
     */
    public static IndexBuilder customizing(Path index, Changes changes) {
        return new IndexBuilder(new Customizing(requireNonNull(index), requireNonNull(changes)));
    }

    /** Builds from a file, whose format is recognised by its content. It is read by {@link #write}. */
    public static IndexBuilder fromFile(Path file) {
        return new IndexBuilder(Source.of(requireNonNull(file)));
    }

    /** Builds from a grid whose open cells all cost 1. The cells are read now. */
    public static IndexBuilder fromGrid(int width, int height, OpenCells cells) {
        return fromCosts(width, height, (x, y) -> cells.isOpen(x, y) ? 1 : CellGrid.BLOCKED);
    }

    /** Builds from a grid where a step costs its length times the mean of its two cells. The cells are read now. */
    public static IndexBuilder fromCosts(int width, int height, CellCosts cells) {
        return new IndexBuilder(Source.of(CellGrid.of(width, height, cells::cost)));
    }

    /** Builds from a graph. It is read by {@link #write}. */
    public static IndexBuilder fromGraph(Graph graph) {
        return new IndexBuilder(Source.of(requireNonNull(graph)));
    }

    /** Sets the kind of index. */
    public IndexBuilder kind(IndexKind kind) {
        options.kind = requireNonNull(kind);
        return this;
    }

    /** Sets the directions of travel on a grid: 8, the default, or 4. */
    public IndexBuilder moves(int moves) {
        if (moves != 4 && moves != 8) throw new IllegalArgumentException("moves must be 4 or 8, not " + moves);
        options.moves = moves;
        return this;
    }

    /** Sets how turns are counted on a grid. The default is {@link Turns#COUNT}. */
    public IndexBuilder turns(Turns turns) {
        options.turns = requireNonNull(turns);
        return this;
    }

    /** Sets whether a diagonal step needs only one of the two cells beside it open. By default it needs both. */
    public IndexBuilder cutCorners(boolean cut) {
        options.cutsCorners = cut;
        return this;
    }

    /** Sets the cost of a character of a text map, from 1 to 255, or 0 to block it. */
    public IndexBuilder cost(char terrain, int cost) {
        Options.refuse(
                cost < 0 || cost > CellGrid.MAX_COST, "the cost of " + terrain + " must be from 0 to 255, not " + cost);
        options.costs.put(terrain, cost);
        return this;
    }

    /** Blocks each cell whose centre is within a radius of a blocked cell's: in metres for a ROS map, else in cells. */
    public IndexBuilder radius(double radius) {
        Options.refuse(
                !(radius >= 0 && Double.isFinite(radius)), "the radius must be a number from 0 up, not " + radius);
        options.radius = radius;
        return this;
    }

    /** Sets whether the unknown cells of a ROS map are open. By default they are blocked. */
    public IndexBuilder openUnknown(boolean open) {
        options.opensUnknown = open;
        return this;
    }

    /** Sets who travels on OpenStreetMap roads. The default is {@link Profile#CAR}. */
    public IndexBuilder profile(Profile profile) {
        options.profile = requireNonNull(profile);
        return this;
    }

    /** Names the DIMACS file with the coordinates of a DIMACS graph. */
    public IndexBuilder coordinates(Path file) {
        options.coordinates = requireNonNull(file);
        return this;
    }

    /** Sets how the nodes are ordered. The default is the better one for the input and the kind. */
    public IndexBuilder order(NodeOrder order) {
        options.order = requireNonNull(order);
        return this;
    }

    /** Sets whether to add the edges that {@code Search.FORWARD} needs. */
    public IndexBuilder forward(boolean wanted) {
        options.forward = wanted;
        return this;
    }

    /**
     * Adds a bounding box to each edge, and the edges for forward search. The top {@code exactPercent} of the nodes get
     * exact boxes, at the cost of a sweep over the whole hierarchy for each; 0 is quick.
     */
    public IndexBuilder boxes(double exactPercent) {
        Options.refuse(
                !(exactPercent >= 0 && exactPercent <= 100), "boxes must be from 0% to 100%, not " + exactPercent);
        options.exactBoxes = exactPercent / 100;
        return this;
    }

    /** Sets whether to add hub labels, which make queries much faster and the file much larger. By default {@link IndexKind#TURNS} gets them where they are small. */
    public IndexBuilder labels(boolean wanted) {
        options.labels = wanted;
        return this;
    }

    /** Sets how many threads work, the caller's included. The default is one for each core. */
    public IndexBuilder threads(int threads) {
        if (threads < 1 || threads > 1024)
            throw new IllegalArgumentException("threads must be from 1 to 1024, not " + threads);
        this.threads = threads;
        return this;
    }

    /** Takes the threads beyond the caller's from an executor, rather than starting new ones. */
    public IndexBuilder executor(Executor executor) {
        this.executor = requireNonNull(executor);
        return this;
    }

    /** Sets who hears of the build's progress. */
    public IndexBuilder progress(ProgressListener listener) {
        this.listener = requireNonNull(listener);
        return this;
    }

    /**
     * Builds the index and puts it in place. If it fails, an earlier file of that name stays as it was.
     *
     * @throws InputException if the input is malformed or past a limit
     * @throws InterruptedIOException if the calling thread is interrupted
     * @throws IllegalArgumentException if the options do not go together, or not with the input
     */
    public BuildReport write(Path target) throws IOException {
        ExecutorService own = Executors.newCachedThreadPool();
        try (IndexWriter file = new IndexWriter(target)) {
            Workers workers = new Workers(
                    executor == null ? own : executor, threads, new Progress(listener::onProgress, listener::onNotice));
            IndexKind kind = job.write(options, file, workers);
            long bytes = file.commit();
            return new BuildReport(kind, file.counts(), bytes);
        } catch (BadInput e) {
            throw new InputException(e);
        } catch (CancellationException | ClosedByInterruptException e) {
            throw (InterruptedIOException) new InterruptedIOException("the build was interrupted").initCause(e);
        } catch (WriteFailure e) {
            throw (FileSystemException) new FileSystemException(target.toString(), null, e.getMessage()).initCause(e);
        } finally {
            own.shutdown();
        }
    }
}
