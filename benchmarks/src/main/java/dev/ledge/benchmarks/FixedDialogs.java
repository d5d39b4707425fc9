package dev.ledge.benchmarks;

import dev.ledge.editor.shell.FileDialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Answers every request to open a file with the one that it has been given, and cancels all others. */
final class FixedDialogs implements FileDialogs {
    List<Path> toOpen = List.of();

    @Override
    public List<Path> chooseToOpen(Path folder) {
        return toOpen;
    }

    @Override
    public Optional<Path> chooseToSave(String title, Path suggested) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path start) {
        return Optional.empty();
    }
}
