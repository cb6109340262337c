/** Text in and out, for Cairn's own programs. It is not an API. */
module dev.cairn.text {
    requires transitive dev.cairn.runtime;
    requires static transitive org.jspecify;

    exports dev.cairn.text.answer;
    exports dev.cairn.text.error;
    exports dev.cairn.text.io;
    exports dev.cairn.text.number;
    exports dev.cairn.text.place;
    exports dev.cairn.text.table;
}
