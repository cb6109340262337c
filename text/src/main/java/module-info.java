/** Text in and out, for Cairn's own programs. It is not an API. */
@SuppressWarnings("requires-automatic") // Agrona has a module name but no descriptor.
module dev.cairn.text {
    requires transitive com.fasterxml.jackson.core;
    requires org.agrona;
    requires transitive dev.cairn.runtime;
    requires static transitive org.jspecify;

    exports dev.cairn.text.answer;
    exports dev.cairn.text.directions;
    exports dev.cairn.text.error;
    exports dev.cairn.text.io;
    exports dev.cairn.text.number;
    exports dev.cairn.text.place;
    exports dev.cairn.text.reach;
    exports dev.cairn.text.table;
}
