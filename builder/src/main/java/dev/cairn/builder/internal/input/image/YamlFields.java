package dev.cairn.builder.internal.input.image;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The top-level keys of a small YAML file. Values stay as they were written, and no alias is ever expanded. */
final class YamlFields {
    private static final int LONGEST = 1 << 20;
    private static final int DEEPEST = 64;
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setMaxAliasesForCollections(LONGEST).build();

    private final Lines lines;
    private final Map<String, List<Node>> values = new HashMap<>();

    YamlFields(Lines lines) throws IOException {
        this.lines = lines;
        String text = text();
        try {
            checkDepth(text);
            if (new Composer(SETTINGS, parser(text)).getSingleNode().orElse(null) instanceof MappingNode map) {
                for (NodeTuple entry : map.getValue()) {
                    if (entry.getKeyNode() instanceof ScalarNode key)
                        values.computeIfAbsent(key.getValue().toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                                .add(entry.getValueNode());
                }
            }
        } catch (MarkedYamlEngineException e) {
            throw lines.error(
                    e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1),
                    "it is not valid YAML: " + BadInput.printable(e.getProblem()));
        } catch (YamlEngineException | IllegalArgumentException | ClassCastException | IndexOutOfBoundsException e) {
            throw new BadInput(
                    lines.name(), "it is not valid YAML: " + BadInput.printable(String.valueOf(e.getMessage())));
        }
    }

    /** What is no YAML becomes an empty line: a title, and the directive that OpenCV writes. */
    private String text() throws IOException {
        StringBuilder text = new StringBuilder();
        boolean begun = false;
        for (String line; (line = lines.next()) != null; text.append('\n')) {
            if (text.length() + line.length() > LONGEST)
                throw lines.error("this is too long for the description of a map");
            if (line.startsWith("%YAML") || (!begun && line.matches("\\s*(#.*|---\\s*)?"))) continue;
            begun |= line.contains(":") || line.contains("{");
            if (begun) text.append(line.replace('\t', ' ').replace('\u00A0', ' '));
            else lines.passOver(lines.mark(line));
        }
        return text.toString();
    }

    private static Parser parser(String text) {
        return new ParserImpl(SETTINGS, new StreamReader(SETTINGS, text));
    }

    /** The library builds its tree by recursion. */
    private void checkDepth(String text) throws BadInput {
        int depth = 0;
        for (Parser parser = parser(text); parser.hasNext(); ) {
            Event event = parser.next();
            if (event instanceof CollectionStartEvent && ++depth > DEEPEST)
                throw new BadInput(lines.name(), "it is nested too deeply");
            if (event instanceof CollectionEndEvent) depth--;
        }
    }

    String text(String key, String usual) throws BadInput {
        return values.containsKey(key) ? text(key) : usual;
    }

    String text(String key) throws BadInput {
        if (node(key) instanceof ScalarNode scalar) return scalar.getValue();
        throw error(key, key + " must be a single value");
    }

    double number(String key) throws BadInput {
        return number(key, text(key));
    }

    /** Empty unless the value is a list. */
    double[] numbers(String key) throws BadInput {
        List<Node> items = node(key) instanceof SequenceNode list ? list.getValue() : List.of();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++)
            numbers[i] = number(key, items.get(i) instanceof ScalarNode scalar ? scalar.getValue() : "");
        return numbers;
    }

    private double number(String key, String text) throws BadInput {
        try {
            return Decimals.parse(text);
        } catch (NumberFormatException e) {
            throw error(key, "the " + key + " has " + BadInput.quote(text) + ", which is not a number");
        }
    }

    private Node node(String key) throws BadInput {
        List<Node> nodes = values.get(key);
        if (nodes == null) throw new BadInput(lines.name(), "it gives no " + key);
        if (nodes.size() > 1) throw error(key, "it gives " + key + " twice");
        return nodes.get(0);
    }

    BadInput error(String key, String cause) {
        return lines.error(line(key), cause);
    }

    void notice(String key, String message) {
        lines.notice(line(key), message);
    }

    private int line(String key) {
        return values.getOrDefault(key, List.of()).stream()
                        .flatMap(node -> node.getStartMark().stream())
                        .mapToInt(Mark::getLine)
                        .max()
                        .orElse(0)
                + 1;
    }
}
