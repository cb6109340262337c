/** Turns a grid map or a road graph into a {@code .cairn} file. */
@SuppressWarnings("requires-automatic") // These libraries have a module name but no descriptor.
module dev.cairn.builder {
    requires chronicle.bytes;
    requires dev.cairn.runtime;
    requires it.unimi.dsi.fastutil.core;
    requires java.logging;
    requires static org.jspecify;

    exports dev.cairn.builder;
}
