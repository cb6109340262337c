package dev.cairn.builder.internal.offheap;

import java.util.logging.Level;
import java.util.logging.Logger;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.BytesStore;

/** Chronicle's native stores, which need no JVM flag. */
final class NativeMemory {
    /** Chronicle asks for a JVM flag on behalf of a cleaner that is not used here. The field keeps the level alive. */
    private static final Logger CLEANER_LOG =
            Logger.getLogger("net.openhft.chronicle.core.internal.cleaner.ReflectionBasedByteBufferCleanerService");

    static {
        CLEANER_LOG.setLevel(Level.OFF);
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
