/** Maps a {@code .cairn} file and answers shortest-path queries. */
@SuppressWarnings({"requires-automatic", "module"}) // Agrona has only a name, and the builder is compiled later.
module dev.cairn.runtime {
    requires jdk.unsupported;
    requires org.agrona;
    requires static org.jspecify;

    exports dev.cairn.runtime;
    exports dev.cairn.runtime.internal.collect to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.connect to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.format to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.graph to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.grid to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.label to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.memory to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.road to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.sweep to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.text to
            dev.cairn.builder;
    exports dev.cairn.runtime.internal.unpack to
            dev.cairn.builder;
}
