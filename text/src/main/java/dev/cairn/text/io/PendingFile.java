package dev.cairn.text.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file that takes its name only when it is whole. It is written beside its target, forced to disk
 * and renamed, so a crash or a full disk leaves the old file or none.
 */
public final class PendingFile implements Closeable {
    private final Path target;
    private final Path partial;
    private final FileChannel channel;
    private final Thread cleanUpAtExit = new Thread(this::discardQuietly);

    /** Finding it reads the table of mounts, which would be a third of a small build if every section did so. */
    private @Nullable FileStore disk;

    public PendingFile(Path name) throws IOException {
        target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(name.toString(), null, "the output must be a file, not a folder or a device");
        }
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder))
            throw new FileSystemException(name.toString(), null, "its folder does not exist");
        if (!Files.isWritable(folder))
            throw new FileSystemException(name.toString(), null, "its folder cannot be written to");
        partial = folder.resolve(".cairn-" + UUID.randomUUID() + ".partial");
        channel = FileChannel.open(
                partial,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE),
                Permissions.whileReplacing(target));
        Runtime.getRuntime().addShutdownHook(cleanUpAtExit);
    }

    /** The name that it will take, with no link in it. */
    public Path target() throws IOException {
        return requireNonNull(target.getParent()).toRealPath().resolve(target.getFileName());
    }

    public FileChannel channel() {
        return channel;
    }

    public void requireRoom(long bytes, String what) throws IOException {
        if (disk == null) disk = Files.getFileStore(partial);
        long free = disk.getUsableSpace();
        if (bytes <= free) return;
        throw new FileSystemException(
                target.toString(),
                null,
                what + " need about " + bytes / 1_000_000 + " MB, but the disk has " + free / 1_000_000
                        + " MB free; make room or write elsewhere");
    }

    public static void write(FileChannel channel, ByteBuffer bytes, long offset) throws IOException {
        try {
            for (long at = offset; bytes.hasRemaining(); ) at += channel.write(bytes, at);
        } catch (IOException e) {
            throw e instanceof ClosedByInterruptException ? e : new WriteFailure(e);
        }
    }

    /** Replaces the target, and keeps its permissions. Whoever has the old file open goes on reading the old file. */
    public void commit() throws IOException {
        Permissions.inherit(partial, target);
        channel.force(true);
        channel.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes what was not committed. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
            Runtime.getRuntime().removeShutdownHook(cleanUpAtExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and does the same.
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void discardQuietly() {
        try {
            Files.deleteIfExists(partial);
        } catch (IOException e) {
            // Nobody is left to tell, and a partial file has no header, so it never opens.
        }
    }
}
