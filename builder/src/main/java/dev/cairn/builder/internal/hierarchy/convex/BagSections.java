package dev.cairn.builder.internal.hierarchy.convex;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a decomposition, and the counts that describe it. */
final class BagSections {
    private BagSections() {}

    /** The bags must be in post-order. */
    static void write(List<Bag> bags, int nodes, IndexWriter file) throws IOException {
        int[] nodeBags = new int[nodes];
        int[] toParent = new int[bags.size()];
        IntArrayList orphans = new IntArrayList();
        for (int i = 0; i < bags.size(); i++) {
            Bag bag = bags.get(i);
            Arrays.fill(nodeBags, bag.last() + 1 - bag.nodes().length, bag.last() + 1, i);
            while (!orphans.isEmpty() && bags.get(orphans.topInt()).first() >= bag.first())
                toParent[orphans.topInt()] = i - orphans.popInt();
            orphans.push(i);
        }
        file.write(Section.NODE_BAGS, nodeBags);
        file.write(Section.BAG_FIRSTS, bags.size(), i -> bags.get(i).first());
        file.write(Section.BAG_LASTS, bags.size(), i -> bags.get(i).last());
        file.write(Section.BAG_PARENTS, toParent);
        file.write(Section.BAG_CONVEX, bags.size(), i -> bags.get(i).isConvex() ? 1 : 0);
        describe(bags, file);
    }

    private static void describe(List<Bag> bags, IndexWriter file) {
        Map<Integer, List<Bag>> levels =
                bags.stream().collect(Collectors.groupingBy(Bag::level, TreeMap::new, Collectors.toList()));
        file.count("depth", levels.size());
        for (SeparatorHeuristic heuristic : SeparatorHeuristic.values()) {
            file.count(
                    "found_by_" + heuristic.name().toLowerCase(Locale.ROOT),
                    bags.stream().filter(bag -> bag.heuristic() == heuristic).count());
        }
        levels.forEach((level, own) -> {
            IntSummaryStatistics separators = own.stream()
                    .filter(bag -> bag.heuristic() != null)
                    .mapToInt(bag -> bag.nodes().length)
                    .summaryStatistics();
            long inConvex =
                    own.stream().filter(Bag::isConvex).mapToLong(Bag::partSize).sum();
            file.count("level_" + level + "_separator_nodes", separators.getSum());
            file.count("level_" + level + "_largest_separator", Math.max(0, separators.getMax()));
            file.count(
                    "level_" + level + "_convex_percent",
                    100 * inConvex / own.stream().mapToLong(Bag::partSize).sum());
        });
    }
}
