package dev.cairn.text.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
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
    private final Thread cleanUpAtExit = new Thread(this::discardAtExit);
    private boolean wasDiscarded;

    /** Finding it reads the table of mounts, which would be a third of a small build if every section did so. */
    private @Nullable FileStore disk;

    public PendingFile(Path name) throws IOException {
        if (!name.getFileSystem().equals(FileSystems.getDefault()))
            throw new FileSystemException(
                    name.toString(), null, "the output must be a file on disk; copy it there afterwards");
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
        channel = createPartial();
        try {
            Runtime.getRuntime().addShutdownHook(cleanUpAtExit);
        } catch (IllegalStateException exiting) {
            // The caller is a shutdown hook itself, and the JVM waits for it to close this.
        }
    }

    private FileChannel createPartial() throws IOException {
        return FileChannel.open(
                partial,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE),
                Permissions.whileReplacing(target));
    }

    /** The name that it will take, with no link in it. */
    public Path target() throws IOException {
        return requireNonNull(target.getParent()).toRealPath().resolve(target.getFileName());
    }

    public FileChannel channel() {
        return channel;
    }

    public void requireRoom(long bytes, String what) throws IOException {
        if (disk == null) disk = Files.getFileStore(partial.getParent());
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
    public synchronized void commit() throws IOException {
        if (wasDiscarded) restore();
        Permissions.inherit(partial, target);
        channel.force(true);
        channel.close();
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            String cause =
                    "it cannot be replaced, and stays as it was. On Windows, no index can be while a program has it open: write to a new name, and switch to that";
            throw (IOException) new FileSystemException(
                            target.toString(),
                            null,
                            cause + " (" + Objects.toString(e.getReason(), "access denied") + ")")
                    .initCause(e);
        }
    }

    /** The JVM began to exit, but another hook has kept it alive for this write. The open channel still has the bytes. */
    private void restore() throws IOException {
        try (FileChannel again = createPartial()) {
            for (long done = 0; done < channel.size(); ) done += channel.transferTo(done, Long.MAX_VALUE, again);
            again.force(true);
        }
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

    private synchronized void discardAtExit() {
        try {
            wasDiscarded = Files.deleteIfExists(partial);
        } catch (IOException e) {
            // Nobody is left to tell, and a partial file has no header, so it never opens.
        }
    }
}
