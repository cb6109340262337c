/** Maps a {@code .cairn} file and answers shortest-path queries. */
@SuppressWarnings({"requires-automatic", "module"}) // Agrona has only a name, and the builder is compiled later.
module dev.cairn.runtime {
    requires jdk.unsupported;
    requires org.agrona;
    requires static org.jspecify;

    exports dev.cairn.runtime;
    exports dev.cairn.runtime.internal.access to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.collect to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.query.connect to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.file.format to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.graph to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.grid to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.query.search.label to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.file.memory to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.changed to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.rules to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.ray to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.map.road to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.query.search.bound to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.query.unpack to
            dev.cairn.builder;
}
