package dev.ledge.editor.document;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;

/**
 * New content on its way to a file.
 *
 * @param target where the file really is, if it is a link
 * @param path beside the target, because a move is atomic only within one file system
 */
record FileDraft(Path file, Path target, Path path) {
    /** Matches the names of drafts. */
    static final String GLOB = ".ledge-????????.tmp";

    private static final int MOST_LINKS = 40;
    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    /** Makes any missing folders, and refuses a file that may not be written. */
    static FileDraft of(Path file) throws LedgeException {
        try {
            Path target = behindLinks(file.toAbsolutePath());
            Path folder = target.getParent();
            if (folder == null || Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is not an ordinary file");
            }
            if (Files.exists(target) && isReadOnly(target)) {
                throw new IOException("it is read-only");
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new FileDraft(file, target, folder.resolve("." + Ids.fresh("ledge") + ".tmp"));
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Returns once the content is on the disk itself. */
    void fill(byte[] content) throws LedgeException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            takeOverAccess();
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    void swapIn() throws LedgeException {
        try {
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            Problem cause =
                    LedgeException.failed(file, "replaced", e).problems().get(0);
            throw new LedgeException(file, cause.message() + " It may be locked, or belong to someone else.");
        }
    }

    /** Deletes it, unless it has been swapped in. */
    void discard() {
        ifPossible(() -> Files.deleteIfExists(path));
    }

    /** Does something that a save can do without. */
    static void ifPossible(Extra extra) {
        try {
            extra.run();
        } catch (IOException | DirectoryIteratorException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "Part of a save was left out", e);
        }
    }

    /** See {@link #ifPossible}. */
    interface Extra {
        void run() throws IOException;
    }

    /** A memory stick or a share may refuse any of this, and only an administrator may give a file away. */
    private void takeOverAccess() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            ifPossible(() -> view.setPermissions(old.permissions()));
            ifPossible(() -> view.setGroup(old.group()));
            ifPossible(() -> view.setOwner(old.owner()));
        }
    }

    /** Unlike {@link Path#toRealPath}, it also follows a link to a file that is not there yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("it is a link that leads back to itself");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** An administrator could write a file that is marked so, but version control marks other people's locks that way. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null
                        && Collections.disjoint(Files.getPosixFilePermissions(file), WRITING));
    }

    /** Whatever was denied was to be made in a folder, so that is what the designer must mend. */
    private static LedgeException failure(Path file, IOException cause) {
        if (cause instanceof AccessDeniedException denied && denied.getFile() != null) {
            Path folder = file.getFileSystem().getPath(denied.getFile()).getParent();
            String culprit =
                    Objects.equals(folder, file.toAbsolutePath().getParent()) ? "its folder" : "the folder " + folder;
            return LedgeException.failed(
                    file, "written", new IOException(culprit + " is read-only or not open to you", cause));
        }
        return LedgeException.failed(file, "written", cause);
    }
}
