package dev.cairn.builder.internal.output.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.io.PendingFile;
import dev.cairn.text.io.Permissions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Makes the writers of one file take turns, across threads and processes. The lock is on a hidden file beside it,
 * since the file itself is replaced, and since a process loses its locks on a file whenever it closes any channel to it.
 */
final class TargetLock implements Closeable {
    private static final long POLL_MILLIS = 20;

    /** The byte that is locked lies past the token, which Windows would otherwise not let anyone read. */
    private static final long LOCKED_BYTE = 1024;

    /** The system tells only processes apart. */
    private static final Set<Path> HELD_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final List<FileChannel> channels = new ArrayList<>();

    /** Waits for its turn, and says so if it must. */
    TargetLock(Path target, Consumer<String> notices) throws IOException {
        String name = String.valueOf(target.getFileName());
        path = target.resolveSibling(".cairn-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + ".lock");
        for (boolean told = false; !tryTake(notices); told = true) {
            if (!told) notices.accept("waiting for another writer of " + name);
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the build was interrupted");
            }
        }
    }

    private boolean tryTake(Consumer<String> notices) throws IOException {
        if (!HELD_IN_THIS_JVM.add(path)) return false;
        boolean taken = false;
        try {
            FileChannel channel = open(StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            Permissions.shareAsFolderIs(path);
            return taken = lock(channel, notices) && isStillNamed(channel);
        } finally {
            if (!taken) release();
        }
    }

    private boolean lock(FileChannel channel, Consumer<String> notices) throws ClosedByInterruptException {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (ClosedByInterruptException e) {
            throw e;
        } catch (IOException e) {
            notices.accept("this file system has no locks (" + e.getMessage()
                    + "), so no other process may write the index meanwhile");
            return true;
        }
    }

    /** The holder before deletes the file as it leaves, and a lock on a deleted file keeps nobody out. */
    private boolean isStillNamed(FileChannel channel) throws IOException {
        ByteBuffer token = UTF_8.encode(UUID.randomUUID().toString());
        ByteBuffer found = ByteBuffer.allocate(token.remaining());
        PendingFile.write(channel, token.duplicate(), 0);
        try {
            open(StandardOpenOption.READ).read(found, 0);
            return found.flip().equals(token);
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    private FileChannel open(OpenOption... options) throws IOException {
        Set<OpenOption> all = new HashSet<>(List.of(options));
        all.add(LinkOption.NOFOLLOW_LINKS);
        FileChannel channel = FileChannel.open(path, all);
        channels.add(channel);
        return channel;
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(path);
        } catch (FileSystemException notOurs) {
            // Another user made it in a sticky folder. It does no harm where it is.
        } finally {
            release();
        }
    }

    private void release() throws IOException {
        try {
            for (FileChannel channel : channels) channel.close();
        } finally {
            channels.clear();
            HELD_IN_THIS_JVM.remove(path);
        }
    }
}
