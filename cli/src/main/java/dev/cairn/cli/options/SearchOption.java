package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Search;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Which search a command uses. */
public final class SearchOption {
    @Option(
            names = "--search",
            paramLabel = "S",
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto, the fastest that the file allows.")
    private Search search = Search.AUTO;

    public Router newRouter(RouteIndex index) {
        try {
            return index.newRouter(search);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e.getMessage()
                    + (search == Search.FORWARD ? " (forward needs a ch index built with --forward)" : ""));
        }
    }

    /** A router for each thread that asks. A search that the index lacks is refused now. */
    public Supplier<Router> routers(RouteIndex index) {
        newRouter(index);
        return ThreadLocal.withInitial(() -> newRouter(index))::get;
    }
}
