package dev.cairn.server.maps;

import dev.cairn.runtime.Capability;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Metrics;
import dev.cairn.server.http.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The maps that a server has. Its names are fixed at the start, so no request can name a file. */
public record Catalog(Map<String, ServedMap> maps) implements AutoCloseable {
    public static Catalog open(Map<String, Path> files, Metrics metrics) throws IOException {
        Catalog catalog = new Catalog(new LinkedHashMap<>());
        try {
            for (Map.Entry<String, Path> file : files.entrySet())
                catalog.maps.put(file.getKey(), new ServedMap(file.getKey(), file.getValue(), metrics));
            return catalog;
        } catch (IOException e) {
            catalog.close();
            throw e;
        }
    }

    public ServedMap named(Call call) {
        ServedMap map = maps.get(call.segment("name"));
        if (map == null)
            throw new Refusal(404, "there is no map named '" + call.segment("name") + "'; /v1/maps lists them");
        return map;
    }

    /** An OSRM profile is a map's name, or anything while only one map has roads. */
    public ServedMap roadsFor(String profile) {
        List<ServedMap> roads = maps.values().stream()
                .filter(map -> map.with((index, router) -> index.capabilities().contains(Capability.ROADS)))
                .toList();
        if (roads.size() == 1) return roads.get(0);
        return roads.stream()
                .filter(map -> map.name().equals(profile))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "InvalidUrl",
                        "the profile must name a map of roads: one of "
                                + roads.stream().map(ServedMap::name).toList()));
    }

    @Override
    public void close() {
        maps.values().forEach(ServedMap::close);
    }
}
