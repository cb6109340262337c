package dev.cairn.builder.internal.offheap;

import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.shutdown.PriorityHook;

/**
 * Allocates Chronicle's native stores, which need no JVM flag. It is also where Chronicle is started, in a way that
 * leaves the host's JVM as it was.
 */
final class NativeMemory {
    /** Chronicle asks for a JVM flag on behalf of a cleaner that is not used here. The field keeps the level alive. */
    private static final Logger CLEANER_LOG =
            Logger.getLogger("net.openhft.chronicle.core.internal.cleaner.ReflectionBasedByteBufferCleanerService");

    /** Names the file of properties that Chronicle copies into the JVM's own as it starts. */
    private static final String PROPERTIES_FILE = "system.properties";

    static {
        CLEANER_LOG.setLevel(Level.OFF);
        // Unless a file is named, Chronicle takes any that it finds in the working folder, its parent or the class
        // path.
        // It has no switch for that, so for the moment of its start it is given a name that no file has.
        String none = "cairn-" + UUID.randomUUID();
        System.getProperties().putIfAbsent(PROPERTIES_FILE, none);
        try {
            Jvm.init();
        } finally {
            System.getProperties().remove(PROPERTIES_FILE, none);
        }
        try {
            PriorityHook.add(0, () -> {});
        } catch (IllegalStateException exiting) {
            // Chronicle tries just once to add its shutdown hook. For a build inside another hook that fails, and
            // anywhere
            // but here it would leave Chronicle's classes unusable.
        }
    }

    private NativeMemory() {}

    /** Its bytes are undefined until they are written, and it checks no offset. */
    static BytesStore<?, Void> allocate(long bytes) {
        return BytesStore.lazyNativeBytesStoreWithFixedCapacity(bytes);
    }

    /** Its bytes are 0, and it checks every offset. */
    static Bytes<Void> allocateChecked(long length) {
        Bytes<Void> bytes = Bytes.allocateDirect(length);
        bytes.zeroOut(0, length);
        return bytes.writePosition(length);
    }
}
