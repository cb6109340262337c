package dev.cairn.server.http;

/** How the routes of one API word their errors. */
public interface Dialect {
    Dialect CAIRN = new Dialect() {
        @Override
        public Reply reply(Refusal refusal) {
            return refusal.reply();
        }

        @Override
        public Refusal unknown(String path) {
            return new Refusal(404, "there is no such route; /openapi.json lists them");
        }
    };

    Reply reply(Refusal refusal);

    /** Why a path matches no endpoint. */
    Refusal unknown(String path);

    /** Why a path matches only endpoints with other methods. */
    default Refusal wrongMethod(String path, String allowed) {
        return new Refusal(405, "this route does not take that method, but " + allowed);
    }

    /** A request's target as it should have been escaped. */
    default String repaired(String target) {
        return target;
    }
}
