package dev.ledge.editor.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the designer for files and folders. Each answer is empty if they cancel. */
public interface FileDialogs {
    /** Asks for JSON files to open, starting in a folder. */
    List<Path> chooseToOpen(Path folder);

    /** Asks where to write a JSON file. */
    Optional<Path> chooseToSave(String title, Path suggested);

    Optional<Path> chooseFolder(String title, Path start);
}
