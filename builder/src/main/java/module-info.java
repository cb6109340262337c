/** Turns a grid map or a road graph into a {@code .cairn} file. */
@SuppressWarnings("requires-automatic") // These libraries have a module name but no descriptor.
module dev.cairn.builder {
    requires aircompressor;
    requires chronicle.bytes;
    requires chronicle.core;
    requires com.fasterxml.jackson.core;
    requires transitive dev.cairn.runtime;
    requires dev.cairn.text;
    requires it.unimi.dsi.fastutil.core;
    requires com.google.protobuf;
    requires java.desktop;
    requires java.logging;
    requires java.xml;
    requires jdk.management;
    requires org.apache.commons.compress;
    requires org.snakeyaml.engine;
    requires osmpbf;
    requires static org.jspecify;

    // For Chronicle, which has no descriptor to ask for them.
    requires java.management;
    requires java.naming;
    requires org.slf4j;

    exports dev.cairn.builder;
}
