package dev.cairn.text.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Who may use a new file. Where a file system has no POSIX permissions, it decides by itself. */
public final class Permissions {
    private static final Set<PosixFilePermission> OF_GROUP = PosixFilePermissions.fromString("---rwx---");
    private static final Set<PosixFilePermission> TO_EXECUTE = PosixFilePermissions.fromString("--x--x--x");

    private Permissions() {}

    /** For a file that will replace another, and must show nothing until it has that one's permissions. */
    static FileAttribute<?>[] whileReplacing(Path old) throws IOException {
        return attributes(old)
                .map(attributes -> attributes.permissions().stream()
                        .filter(PosixFilePermissions.fromString("rw-------")::contains)
                        .collect(Collectors.toSet()))
                .stream()
                .map(PosixFilePermissions::asFileAttribute)
                .toArray(FileAttribute<?>[]::new);
    }

    /** Gives a file the owner, group and permissions of the one that it replaces, as far as this user may. */
    static void inherit(Path file, Path old) throws IOException {
        PosixFileAttributes wanted = attributes(old).orElse(null);
        if (wanted == null) return;
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(wanted.permissions());
        // What was meant for one group must not go to another, which therefore gets no more than everybody.
        if (!succeeds(() -> view.setGroup(wanted.group())))
            permissions.removeIf(one -> OF_GROUP.contains(one)
                    && !wanted.permissions()
                            .contains(PosixFilePermission.valueOf(one.name().replace("GROUP", "OTHERS"))));
        succeeds(() -> view.setPermissions(permissions));
        succeeds(() -> view.setOwner(wanted.owner()));
    }

    /** Lets whoever may write in a file's folder write the file too, if it is this user's. */
    public static void shareAsFolderIs(Path file) throws IOException {
        PosixFileAttributes folder =
                attributes(requireNonNull(file.getParent())).orElse(null);
        if (folder == null) return;
        Set<PosixFilePermission> permissions = new HashSet<>(folder.permissions());
        permissions.removeAll(TO_EXECUTE);
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        succeeds(() -> view.setGroup(folder.group()));
        succeeds(() -> view.setPermissions(permissions));
    }

    private static Optional<PosixFileAttributes> attributes(Path file) throws IOException {
        try {
            return Optional.of(Files.readAttributes(file, PosixFileAttributes.class));
        } catch (NoSuchFileException | UnsupportedOperationException none) {
            return Optional.empty();
        }
    }

    private interface Change {
        void make() throws IOException;
    }

    /** Only the superuser may give a file away, and some file systems refuse every change. */
    private static boolean succeeds(Change change) {
        try {
            change.make();
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
