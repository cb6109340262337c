package dev.cairn.builder;

import dev.cairn.builder.internal.input.grid.ClosedStepList;
import dev.cairn.builder.internal.input.grid.PortalList;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.osm.tags.ProfileSource;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.pipeline.Build;
import dev.cairn.builder.internal.pipeline.InputKind;
import dev.cairn.builder.internal.pipeline.Plan;
import dev.cairn.builder.internal.pipeline.Recipe;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.Footprint;
import dev.cairn.runtime.internal.map.rules.Margin;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.TextRules;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the caller of an {@link IndexBuilder} has asked for, and the one place where that is checked into a {@link Plan}. */
final class Choices {
    private final Set<Setting> made = EnumSet.noneOf(Setting.class);

    final Map<String, Integer> costs = new TreeMap<>();
    IndexKind kind = IndexKind.TURNS;
    NodeOrder order = NodeOrder.DISSECTION;
    int moves = 8;
    Turns turns = Turns.COUNT;
    boolean cutsCorners;
    double radius;
    Footprint footprint = Footprint.ONE_CELL;
    Optional<Path> linkTable = Optional.empty();
    final List<ClosedStepList.Step> closedSteps = new ArrayList<>();
    Optional<Path> portalTable = Optional.empty();
    final List<PortalList.Portal> portals = new ArrayList<>();
    Margin margin = Margin.NONE;
    Optional<Pose> pose = Optional.empty();
    boolean opensUnknown;
    Optional<Boolean> weighsByLuma = Optional.empty();
    ChosenColumns columns = ChosenColumns.NONE;
    Optional<String> layer = Optional.empty();
    Optional<Charset> encoding = Optional.empty();
    Consumer<String> notices = notice -> {};
    ProfileSource profile = Profile.CAR.source();
    Optional<Path> coordinates = Optional.empty();
    OptionalDouble exactBoxes = OptionalDouble.empty();
    Plan.When labelling = Plan.When.IF_IT_FITS;
    Plan.When compacting = Plan.When.IF_IT_FITS;
    OptionalLong budget = OptionalLong.empty();

    /** Notes whether the caller has chosen something, since a choice may be refused where its default never is. */
    void note(Setting setting, boolean isMade) {
        if (isMade) made.add(setting);
        else made.remove(setting);
    }

    IndexKind kindFor(InputKind input) {
        return made.contains(Setting.KIND) || input.isGrid() ? kind : IndexKind.CH;
    }

    Plan planFor(InputKind input) {
        made.forEach(input::check);
        BadSetting.refuse(
                !columns.isEmpty() && input != InputKind.EDGE_LIST && linkTable.isEmpty() && portalTable.isEmpty(),
                Setting.COLUMNS.blamed(),
                "this map is not read as a table; for an edge list, name the columns from and to");
        IndexKind chosen = kindFor(input);
        Movement movement = new Movement(
                moves, moves == 8 && cutsCorners, turns == Turns.ANGLE ? TurnMeasure.ANGLE : TurnMeasure.COUNT);
        BadSetting.refuse(
                !input.isGrid() && !chosen.recipe().takesGraphs(),
                Setting.KIND.blamed(),
                "the index " + chosen + " is for grids, and this is a graph; use ch");
        BadSetting.refuse(
                chosen.recipe().needsPlainGrid() && movement.cutsCorners(),
                Setting.KIND.blamed(),
                "the index " + chosen + " cannot cut corners; use ch or turns");
        BadSetting.refuse(
                chosen.recipe().needsPlainGrid() && made.contains(Setting.LINKS),
                Setting.KIND.blamed(),
                "the index " + chosen + " cannot hold one-way steps; use ch or turns");
        BadSetting.refuse(
                !chosen.recipe().keepsTurns() && made.contains(Setting.PORTALS),
                Setting.KIND.blamed(),
                "the index " + chosen + " cannot hold portals; use turns");
        checkAnnotations(chosen, input);
        Plan plan = new Plan(
                chosen.toString(),
                ordered(chosen),
                reading(),
                movement,
                new AgentShape(radius, margin, footprint),
                new ClosedStepList(linkTable, List.copyOf(closedSteps)),
                new PortalList(portalTable, List.copyOf(portals)),
                pose,
                compacting == Plan.When.ALWAYS && labelling == Plan.When.IF_IT_FITS ? Plan.When.NEVER : labelling,
                compacting,
                budget,
                listsDescents(),
                exactBoxes);
        plan.checkCosts(costs.values().stream().allMatch(cost -> cost <= 1));
        return plan;
    }

    private void checkAnnotations(IndexKind chosen, InputKind input) {
        BadSetting.refuse(
                listsDescents() && !chosen.recipe().takesBoxes(),
                Setting.KIND.blamed(),
                "the index " + chosen + " takes neither forward search nor boxes; use ch");
        BadSetting.refuse(
                labelling == Plan.When.ALWAYS && !chosen.recipe().takesLabels(),
                Setting.LABELS.blamed(),
                "the index " + chosen + " takes no labels; use ch, ch-sg-r or turns");
        BadSetting.refuse(
                compacting == Plan.When.ALWAYS && chosen != IndexKind.TURNS,
                Setting.COMPACT.blamed(),
                "only the index turns has a compact form, and this is " + chosen);
        BadSetting.refuse(
                exactBoxes.isPresent() && !input.hasCoordinates() && coordinates.isEmpty(),
                Setting.COORDINATES.suchAs("FILE.co"),
                "boxes need the coordinates of the nodes; give them");
    }

    private boolean listsDescents() {
        return made.contains(Setting.FORWARD) || exactBoxes.isPresent();
    }

    /** Dissection suits sweeps and labels. Searches with a heap expand less in a greedy order. */
    private Recipe ordered(IndexKind chosen) {
        if (!made.contains(Setting.ORDER))
            return listsDescents() ? chosen.recipe().greedy() : chosen.recipe();
        Recipe recipe = order == NodeOrder.GREEDY ? chosen.recipe().greedy() : chosen.recipe();
        BadSetting.refuse(
                order == NodeOrder.GREEDY ? !recipe.isGreedy() : !recipe.isDissected(),
                Setting.ORDER.blamed(),
                "the index " + chosen + " has an order of its own; leave the order out, or use ch");
        return recipe;
    }

    private Plan.Reading reading() {

        return new Plan.Reading(grids(), coordinates, profile);
    }

    TextRules text() {
        return new TextRules(encoding, columns, notices);
    }

    private GridReader grids() {
        return new GridReader(new Terrain(costs), opensUnknown, weighsByLuma, layer, text());
    }

    /** Customizing takes its plan from the file, apart from how the changes are read. */
    GridReader readingAlone() {
        for (Setting setting : made)
            BadSetting.refuse(
                    !Set.of(Setting.COST, Setting.LAYER, Setting.ENCODING, Setting.COLUMNS)
                            .contains(setting),
                    setting.blamed(),
                    "customizing keeps the options of the build; only costs, a layer, columns and an encoding can be given");
        return grids();
    }

    /** The plan that a file was built by. */
    Plan planOf(RouteIndex built) {
        Map<String, String> notes = built.info().notes();
        Set<String> sections = built.info().sections().keySet();
        Choices same = new Choices();
        same.kind = kindNamed(notes.getOrDefault("kind", ""));
        same.made.add(Setting.KIND);
        same.order = "greedy".equals(notes.get("order")) ? NodeOrder.GREEDY : NodeOrder.DISSECTION;
        same.note(Setting.ORDER, notes.containsKey("order") && same.kind != IndexKind.CONVEX);
        same.moves = Integer.parseInt(notes.getOrDefault("moves", "8"));
        same.turns = "angle".equals(notes.get("turns")) ? Turns.ANGLE : Turns.COUNT;
        same.cutsCorners = "cut".equals(notes.get("corners"));
        same.radius = AgentShape.of(notes).radius();
        same.margin = AgentShape.of(notes).margin();
        same.footprint = AgentShape.of(notes).footprint();
        same.note(Setting.FORWARD, sections.contains(Section.DESCENT_EDGES.label()));
        if (notes.containsKey(Build.COMPACT))
            same.compacting = Plan.When.chosen(Boolean.parseBoolean(notes.get(Build.COMPACT)));
        if (notes.containsKey(Build.BUDGET)) same.budget = OptionalLong.of(Long.parseLong(notes.get(Build.BUDGET)));
        // An older file notes neither its labels nor its boxes.
        if (notes.containsKey(Build.LABELS))
            same.labelling = Plan.When.chosen(Boolean.parseBoolean(notes.get(Build.LABELS)));
        else if (sections.contains(Section.UP_LABELS.label())
                && !notes.containsKey(Build.BOUGHT)
                && !sections.contains(Section.ONWARD_DIRECTIONS.label())) same.labelling = Plan.When.ALWAYS;
        if (sections.contains(Section.UP_BOXES.label())) {
            if (!notes.containsKey(Build.BOXES))
                notices.accept("the index does not say how many of its boxes were exact; now none is");
            same.exactBoxes = OptionalDouble.of(Double.parseDouble(notes.getOrDefault(Build.BOXES, "0")));
        }
        InputKind input = built.isGrid()
                ? InputKind.GRID_IN_MEMORY
                : sections.contains(Section.COORDINATES.label())
                        ? InputKind.LOCATED_GRAPH_IN_MEMORY
                        : InputKind.GRAPH_IN_MEMORY;
        return same.planFor(input);
    }

    static IndexKind kindNamed(String name) {
        return Stream.of(IndexKind.values())
                .filter(kind -> kind.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the index is of the kind '" + name + "', which this Cairn does not know"));
    }
}
