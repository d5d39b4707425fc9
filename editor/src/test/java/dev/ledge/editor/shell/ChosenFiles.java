package dev.ledge.editor.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** Stands in for the system's file dialogs, which no robot can reach. With no answer ready, it cancels. */
final class ChosenFiles implements FileDialogs {
    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    void answer(Path path) {
        answers.add(path);
    }

    @Override
    public List<Path> chooseToOpen(Path folder) {
        return Stream.ofNullable(answers.poll()).toList();
    }

    @Override
    public Optional<Path> chooseToSave(String title, Path suggested) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path start) {
        return Optional.ofNullable(answers.poll());
    }
}
