package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Workspace;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The one way in which the window saves a level. */
final class Saver {
    private final DiskWork disk;

    Saver(Workspace workspace, DiskWork disk, Notices notices, Dialogs dialogs, UserFolders folders) {
        this.disk = disk;
    }

    /** Saves a level, and then passes on whether it has left its project. */
    void save(OpenLevel level, Path file, Consumer<Boolean> then) {
        Save save = level.saveTo(file);
        disk.save(save, leftItsProject -> {
            level.markSaved(save);
            then.accept(leftItsProject);
        });
    }
}
