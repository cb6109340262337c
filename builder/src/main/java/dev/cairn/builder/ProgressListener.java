package dev.cairn.builder;

/** Hears how a build is going. Calls come from any of the build's threads, but one at a time. */
@FunctionalInterface
public interface ProgressListener {
    /** Called when a stage begins, and as its share that is done rises from 0 towards 1. */
    void onProgress(String stage, double done);

    /** Called with a sentence for the user, such as how long and how large an annotation will be. */
    default void onNotice(String message) {}
}
