package dev.cairn.runtime.internal.file.memory;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** Maps parts of a file and unmaps them on request, by the means that needs no flag and prints no warning. */
interface Mapper {
    MappedByteBuffer map(FileChannel channel, long offset, long bytes) throws IOException;

    void unmapAll();

    static Mapper forThisJvm() {
        try {
            return Runtime.version().feature() >= 22 ? new ByArena() : new ByCleaner();
        } catch (ReflectiveOperationException e) {
            throw unsupported(e);
        }
    }

    private static IllegalStateException unsupported(ReflectiveOperationException cause) {
        return new IllegalStateException("this JVM has no way to unmap a file", cause);
    }

    /** Before Java 22 only {@code sun.misc.Unsafe} can unmap. */
    final class ByCleaner implements Mapper {
        private final List<MappedByteBuffer> buffers = new ArrayList<>();

        @Override
        public MappedByteBuffer map(FileChannel channel, long offset, long bytes) throws IOException {
            MappedByteBuffer buffer = channel.map(FileChannel.MapMode.READ_ONLY, offset, bytes);
            buffers.add(buffer);
            return buffer;
        }

        @Override
        public void unmapAll() {
            try {
                Class<?> unsafe = Class.forName("sun.misc.Unsafe");
                Field instance = unsafe.getDeclaredField("theUnsafe");
                instance.setAccessible(true);
                Method clean = unsafe.getMethod("invokeCleaner", ByteBuffer.class);
                for (MappedByteBuffer buffer : buffers) clean.invoke(instance.get(null), buffer);
                buffers.clear();
            } catch (ReflectiveOperationException e) {
                throw unsupported(e);
            }
        }
    }

    /** From Java 22 on an arena does it, reached by reflection because the code is compiled for 17. */
    final class ByArena implements Mapper {
        private static final Cleaner CLEANER = Cleaner.create();

        private final AutoCloseable arena;
        private final Method map;
        private final Cleaner.Cleanable unmapping;

        ByArena() throws ReflectiveOperationException {
            Class<?> type = Class.forName("java.lang.foreign.Arena");
            AutoCloseable shared = (AutoCloseable) type.getMethod("ofShared").invoke(null);
            arena = shared;
            map = FileChannel.class.getMethod("map", FileChannel.MapMode.class, long.class, long.class, type);
            // Unlike a plain buffer, an arena that nobody closes would stay mapped for good.
            unmapping = CLEANER.register(this, () -> close(shared));
        }

        @Override
        public MappedByteBuffer map(FileChannel channel, long offset, long bytes) throws IOException {
            try {
                Object segment = map.invoke(channel, FileChannel.MapMode.READ_ONLY, offset, bytes, arena);
                return (MappedByteBuffer)
                        map.getReturnType().getMethod("asByteBuffer").invoke(segment);
            } catch (ReflectiveOperationException e) {
                if (e.getCause() instanceof IOException cause) throw cause;
                throw unsupported(e);
            }
        }

        @Override
        public void unmapAll() {
            unmapping.clean();
        }

        private static void close(AutoCloseable arena) {
            try {
                arena.close();
            } catch (Exception e) {
                throw new IllegalStateException("could not unmap a file", e);
            }
        }
    }
}
