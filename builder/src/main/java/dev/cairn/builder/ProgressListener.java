package dev.cairn.builder;

/**
 * Hears how a build is going. Calls come from any of the build's threads, but one at a time.
 *
 * @since 0.1
 */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called when a stage begins, and as it goes on.
     *
     * @param stage a word or two, such as {@code ordering}
     * @param done the share of the stage that is done, from 0 to 1
     */
    void onProgress(String stage, double done);

    /**
     * Called with what the user should know, such as how long and how large an annotation will be.
     *
     * @param message one sentence
     */
    default void onNotice(String message) {}
}
