package dev.cairn.text.number;

import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The costs of terrains as one text, such as {@code S=3,-1=1}. A terrain is one character, or a whole number. */
public final class CostList {
    private static final Pattern COST = Pattern.compile("\\G(?:^|, ??)(-?\\d{1,18}|.)=(\\d+)");

    private CostList() {}

    public static Map<String, Integer> parse(String list) {
        Map<String, Integer> costs = new TreeMap<>();
        int end = 0;
        for (Matcher cost = COST.matcher(list); cost.find(); end = cost.end()) {
            String terrain = cost.group(1);
            BadSetting.refuse(
                    cost.group(2).length() > 9, Setting.COST.blamed(), "the cost of " + terrain + " is too large");
            costs.put(
                    terrain.length() == 1 ? terrain : String.valueOf(Long.parseLong(terrain)),
                    Integer.valueOf(cost.group(2)));
        }
        BadSetting.refuse(
                end < list.length(), Setting.COST.blamed(), "costs are a list such as S=3,W=10, not '" + list + "'");
        return costs;
    }

    public static String format(Map<String, Integer> costs) {
        return costs.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    }
}
