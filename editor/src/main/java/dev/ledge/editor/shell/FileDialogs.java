package dev.ledge.editor.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the designer for files and folders. Each answer is empty if they cancel. */
public interface FileDialogs {
    /** Asks for JSON files to open, starting in a folder. */
    List<Path> chooseToOpen(Path folder);

    /** Asks for files that have one of these endings, such as {@code png}. */
    default List<Path> chooseToOpen(String title, Path folder, List<String> endings) {
        return chooseToOpen(folder);
    }

    /** Asks where to write a file with the ending of the suggested one. */
    Optional<Path> chooseToSave(String title, Path suggested);

    Optional<Path> chooseFolder(String title, Path start);
}
