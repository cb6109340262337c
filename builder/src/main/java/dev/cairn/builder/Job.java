package dev.cairn.builder;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;

/** What an {@link IndexBuilder} does between opening its file and putting it in place. */
interface Job {
    /** Writes every section, and returns the kind of the index. */
    IndexKind write(Options options, IndexWriter file, Workers workers) throws IOException;
}
