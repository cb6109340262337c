package dev.cairn.text.number;

import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The costs of terrains as one text, such as {@code S=3,W=10}. */
public final class CostList {
    private static final Pattern COST = Pattern.compile("\\G(?:^|, ??)(.)=(\\d{1,9})");

    private CostList() {}

    public static Map<Character, Integer> parse(String list) {
        Map<Character, Integer> costs = new TreeMap<>();
        int end = 0;
        for (Matcher cost = COST.matcher(list); cost.find(); end = cost.end())
            costs.put(cost.group(1).charAt(0), Integer.valueOf(cost.group(2)));
        BadSetting.refuse(
                end < list.length(), Setting.COST.blamed(), "costs are a list such as S=3,W=10, not '" + list + "'");
        return costs;
    }

    public static String format(Map<Character, Integer> costs) {
        return costs.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    }
}
