package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.base.DirectedGraph;
import dev.cairn.builder.internal.hierarchy.base.SubgoalGraph;
import dev.cairn.builder.internal.hierarchy.contract.Customization;
import dev.cairn.builder.internal.hierarchy.convex.ConvexDecomposition;
import dev.cairn.builder.internal.hierarchy.eliminate.PrunedElimination;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.FreespaceHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.greedy.GreedyContraction;
import dev.cairn.builder.internal.hierarchy.order.NestedDissection;
import dev.cairn.builder.internal.hierarchy.order.PathCover;
import dev.cairn.builder.internal.hierarchy.turns.EdgeClassifiers;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.input.grid.ClosedStepList;
import dev.cairn.builder.internal.input.grid.PortalList;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.output.annotate.BoundingBoxes;
import dev.cairn.builder.internal.output.annotate.DescentList;
import dev.cairn.builder.internal.output.annotate.Landmarks;
import dev.cairn.builder.internal.output.label.HubLabels;
import dev.cairn.builder.internal.output.unpack.Departures;
import dev.cairn.builder.internal.output.unpack.PathFold;
import dev.cairn.builder.internal.output.unpack.PathSplits;
import dev.cairn.builder.internal.output.unpack.UnpackTable;
import dev.cairn.builder.internal.output.unpack.VariantSplits;
import dev.cairn.builder.internal.output.write.HierarchySections;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.InputCosts;
import dev.cairn.builder.internal.roads.RoadGraph;
import dev.cairn.builder.internal.roads.RoadPaths;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.text.io.TextRules;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One build from end to end. It reads the map, makes its base graph, orders and contracts that, and writes the edges,
 * their paths, and whichever optional tables the {@link Plan} or the map calls for. Each stage writes its sections as
 * it goes, so that its arrays can be dropped.
 */
public final class Build {
    public static final String LABELS = "labels";
    public static final String BOXES = "boxes";
    public static final String COMPACT = "compact";
    public static final String BUDGET = "budget";
    public static final String BOUGHT = "bought";

    private final Plan plan;
    private final IndexWriter file;
    private final Workers workers;
    private final Recipe recipe;

    /** Once it is the base graph. */
    private @Nullable CornerGraph corners;

    /** That of the index which is being given new weights, if it may be kept. */
    private final @Nullable Order earlierOrder;

    private Build(Plan plan, @Nullable Order earlierOrder, IndexWriter file, Workers workers) {
        this.plan = plan;
        this.earlierOrder = earlierOrder;
        this.recipe = plan.recipe();
        this.file = file;
        this.workers = workers;
    }

    public static void run(Input input, Plan plan, IndexWriter file, Workers workers) throws IOException {
        new Build(plan, null, file, workers).write(() -> {
            InputMap map = input.read(plan.reading(), file, workers);
            if (!(map instanceof CellGrid grid)) return map;
            plan.checkFootprint(grid.shape());
            plan.pose().ifPresent(grid::at);
            return withSpecialCells(grid, plan, file);
        });
    }

    /** Tables of closed steps and of portals share the columns that the user has named, but for the one field that each has of its own. */
    private static CellGrid withSpecialCells(CellGrid grid, Plan plan, IndexWriter file) throws IOException {
        TextRules text = plan.reading().grids().text();
        boolean hasBoth =
                plan.closedSteps().table().isPresent() && plan.portals().table().isPresent();
        CellGrid linked =
                plan.closedSteps().applyTo(grid, hasBoth ? text.withoutColumns(PortalList.LENGTH::isCalled) : text);
        return plan.portals()
                .applyTo(linked, hasBoth ? text.withoutColumns(ClosedStepList.CLOSED::isCalled) : text, file);
    }

    /** Builds an index again with a changed map. A dissection depends on no weight, so a graph keeps its own. */
    static void rerun(InputMap map, IndexFile earlier, Plan plan, IndexWriter file, Workers workers)
            throws IOException {
        boolean keepsOrder = !(map instanceof CellGrid) && earlier.has(Section.TREE_PARENTS);
        new Build(plan, keepsOrder ? Order.read(earlier) : null, file, workers).write(() -> map);
    }

    /** Tells the user if a finished file is longer than the budget that it notes. Then it has only what the user demanded. */
    public static void noticeOverspending(IndexWriter file, long length, Progress progress) {
        long budget = Long.parseLong(file.notes().getOrDefault(BUDGET, Long.toString(length)));
        if (length > budget)
            progress.notice(String.format(
                    Locale.ROOT,
                    "even the smallest file with these options takes %,d bytes, which is more than the budget of %,d",
                    length,
                    budget));
    }

    /** A map that is read on demand need not stay on the heap once it has become a base graph. */
    private interface MapSource {
        InputMap read() throws IOException;
    }

    private InputMap begin(MapSource source) throws IOException {
        InputMap map = source.read();
        file.note("kind", plan.kind());
        plan.reading().grids().notes().forEach(file::note);
        plan.agent().note(file::note);
        if (plan.labelling() != Plan.When.IF_IT_FITS) file.note(LABELS, plan.labelling() == Plan.When.ALWAYS);
        if (plan.compacting() != Plan.When.IF_IT_FITS) file.note(COMPACT, plan.compacting() == Plan.When.ALWAYS);
        plan.budget().ifPresent(bytes -> {
            file.note(BUDGET, bytes);
            file.note(BOUGHT, "nothing");
        });
        plan.exactBoxes().ifPresent(share -> file.note(BOXES, share));

        return map;
    }

    private void write(MapSource map) throws IOException {
        if (recipe.contraction() == Recipe.Contraction.CUSTOMIZABLE) {
            new CustomizableBuild(plan, file, workers).build(begin(map));
        } else if (recipe.unpacking() == Recipe.Unpacking.FREESPACE) {
            HierarchySections.write(contractPartly(baseGraph(begin(map))), file);
        } else {
            write(contract(baseGraph(begin(map))));
        }
    }

    private void write(Hierarchy hierarchy) throws IOException {
        file.note("order", recipe.isGreedy() ? "greedy" : recipe.isDissected() ? "dissection" : "convex");
        workers.progress().begin("writing", hierarchy.nodes());

        Supplier<HubLabels> labels = () -> new HubLabels(hierarchy, null, null, workers);
        if (hierarchy.base().isOfRoads()) {
            workers.beside(() -> writeEdges(hierarchy), () -> new RoadPaths(hierarchy, file, workers))
                    .write(recipe.unpacking() == Recipe.Unpacking.TABLE);
        } else {
            writeEdges(hierarchy);
            if (recipe.keepsTurns()) labels = writeTurns(hierarchy);
            else writePaths(hierarchy);
        }
        List<int[]> landmarks = recipe.keepsTurns() ? Landmarks.write(hierarchy, corners, file, workers) : List.of();
        if (plan.listsDescents()) DescentList.write(hierarchy, file);
        if (plan.exactBoxes().isPresent())
            BoundingBoxes.write(hierarchy, plan.exactBoxes().getAsDouble(), file, workers);
        new SpeedUps(plan, hierarchy, corners, new Budget(plan, hierarchy.base(), file), file, workers)
                .buy(labels, landmarks);
    }

    /** A greedy order makes a tall tree, which is swept only because no other search counts turns. */
    private void writeEdges(Hierarchy hierarchy) throws IOException {
        HierarchySections sections = new HierarchySections(hierarchy, file);
        sections.writeNodes();
        if (!recipe.isDissected() && !recipe.keepsTurns()) {
            sections.writeForHeaps();
        } else {
            sections.writeForSweeps();
            if (!recipe.keepsTurns()) sections.writeHeads();
        }
    }

    private BaseGraph baseGraph(InputMap map) throws IOException {
        if (!(map instanceof CellGrid cells)) return ofGraph(map, file, workers);
        CellGrid grid = travelled(cells);
        if (recipe.base() == Recipe.Base.SUBGOALS) return SubgoalGraph.of(grid, plan.movement(), file, workers);
        if (recipe.base() == Recipe.Base.CORNERS) corners = cornersOf(grid);
        if (corners == null) return CellGraph.of(grid, plan.movement(), file, workers);
        if (!grid.isUniform() && !file.has(Section.LEG_COSTS)) file.share(Section.LEG_COSTS, Section.INPUT_COSTS);
        return corners.base();
    }

    /** The corner graph, or null where costs change so often that most open cells would be its nodes. */
    private @Nullable CornerGraph cornersOf(CellGrid grid) throws IOException {
        Corners found = new Corners(grid, plan.movement());
        int[] nodes = found.cells(workers);
        if (grid.isPlainUnder(plan.movement()) || nodes.length <= grid.openCells() / 2)
            return new CornerGraph(found, nodes, file, workers);
        if (plan.compacting() == Plan.When.ALWAYS)
            workers.progress().notice("this map needs a node on every cell, so its index cannot be made compact");
        return null;
    }

    /** Writes a map that is no grid, and returns its graph. */
    static BaseGraph ofGraph(InputMap map, IndexWriter file, Workers workers) throws IOException {
        return map instanceof WrittenRoads roads
                ? RoadGraph.of(roads.segments(), file, workers)
                : DirectedGraph.of((InputGraph) map, file);
    }

    /** Keeps a grid in the file, and returns what the agent's shape leaves of it. */
    private CellGrid travelled(CellGrid input) throws IOException {
        CellGrid grid = Inflation.of(input, plan.agent());
        plan.agent().idleMargin(input.pose()).ifPresent(workers.progress()::notice);
        plan.checkCosts(grid.isUniform());
        InputCosts.write(input, grid, plan.agent(), file);
        return grid;
    }

    private FreespaceHierarchy contractPartly(BaseGraph base) {
        return switch (recipe.contraction()) {
            case REACHABLE -> GreedyContraction.reachable(base, workers);
            case HEAVY -> GreedyContraction.heavy(base, workers);
            default -> GreedyContraction.none(base, workers);
        };
    }

    private Hierarchy contract(BaseGraph base) throws IOException {
        if (recipe.contraction() == Recipe.Contraction.CONVEX) return ConvexDecomposition.contract(base, file, workers);
        if (recipe.isGreedy()) {
            IntPredicate isLate = recipe.contraction() == Recipe.Contraction.SUBGOALS_LAST
                    ? SubgoalGraph.subgoalsOf(base)
                    : node -> false;
            return GreedyContraction.full(base, recipe.keepsTurns(), isLate, workers);
        }
        Order order = earlierOrder == null ? dissect(base) : earlierOrder.fittedTo(base);
        return recipe.keepsTurns()
                ? PrunedElimination.of(base, order, workers)
                : Customization.contract(base, order, unpacksByMidpoints(base), workers);
    }

    private boolean unpacksByMidpoints(BaseGraph base) {
        return base.isOfRoads() || recipe.unpacking() == Recipe.Unpacking.MIDPOINTS;
    }

    private Order dissect(BaseGraph base) {
        // Hubs on top shorten the labels of open ground, and save edges. Elsewhere dissection does as well alone.
        int[] top = corners != null && corners.hasWideViews() ? PathCover.of(base.out(), workers) : new int[0];
        return NestedDissection.under(top, base, workers);
    }

    private void writePaths(Hierarchy hierarchy) throws IOException {
        if (recipe.unpacking() == Recipe.Unpacking.MIDPOINTS) {
            writeMidpoints(hierarchy, file, workers);
            return;
        }
        PerSide<PathSplits> splits = PerSide.of(hierarchy.base(), side -> PathSplits.of(hierarchy, side, workers));
        if (recipe.unpacking() == Recipe.Unpacking.STRAIGHTENED) splits.up().straighten(hierarchy, workers);
        UnpackTable.write(new PathFold(hierarchy, splits), file, workers.progress());
    }

    static void writeMidpoints(Hierarchy hierarchy, IndexWriter file, Workers workers) throws IOException {
        for (Side side : hierarchy.sides())
            file.write(side.of(Section.UP_MIDPOINTS), PathSplits.midpoints(hierarchy, side, workers));
    }

    /** Writes the edges' classifiers and a path for each of their variants, and returns what would label them. */
    private Supplier<HubLabels> writeTurns(Hierarchy hierarchy) throws IOException {
        BaseGraph base = hierarchy.base();
        workers.progress().begin("counting turns", (1L + hierarchy.sides().size()) * hierarchy.nodes());
        PerSide<LowerTriangles> triangles = PerSide.of(base, side -> new LowerTriangles(hierarchy, side));
        EdgeClassifiers classifiers = EdgeClassifiers.of(hierarchy, triangles, workers);
        classifiers.write(file);
        PerSide<PathTurns> turns = PerSide.of(base, side -> PathTurns.of(classifiers, side));
        PathFold paths = new PathFold(
                hierarchy,
                PerSide.of(base, side -> VariantSplits.of(hierarchy, side, turns, triangles.get(side), workers)));
        UnpackTable.write(paths, file, workers.progress());
        PerSide<Departures> departures =
                corners != null && plan.labelling() != Plan.When.NEVER ? paths.departures() : null;
        return () -> new HubLabels(hierarchy, turns, departures, workers);
    }
}
