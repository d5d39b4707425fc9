package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.interop.importers.Importers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The operating system's own file dialogs. */
record SystemDialogs(Window owner) implements FileDialogs {

    @Override
    public List<Path> chooseToOpen(Path folder) {
        return chooseToOpen(
                "Open a level, a project's ledge.json or another editor's file", folder, Importers.endings());
    }

    @Override
    public List<Path> chooseToOpen(String title, Path folder, List<String> endings) {
        FileChooser chooser = chooser(title, folder, endings);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> chooseToSave(String title, Path suggested) {
        String name = suggested.getFileName().toString();
        String ending =
                name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : ".json";
        FileChooser chooser = chooser(title, suggested, List.of(ending.substring(1)));
        chooser.setInitialFileName(name);
        while (true) {
            File chosen = chooser.showSaveDialog(owner);
            if (chosen == null || chosen.getName().toLowerCase(Locale.ROOT).endsWith(ending)) {
                return Optional.ofNullable(chosen).map(File::toPath);
            }
            Path completed = Path.of(chosen + ending);
            if (!Files.exists(completed)) {
                return Optional.of(completed);
            }
            // GTK adds no ending, so it has not asked about replacing this file. It does when shown the whole name.
            chooser.setInitialDirectory(chosen.getParentFile());
            chooser.setInitialFileName(chosen.getName() + ending);
        }
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path start) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(nearestFolder(start));
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Path start, List<String> endings) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(nearestFolder(start));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        String.join(", ", endings).toUpperCase(Locale.ROOT) + " files",
                        endings.stream().map(ending -> "*." + ending).toList()));
        return chooser;
    }

    /** The dialogs refuse to open in a folder that does not exist. */
    private static @Nullable File nearestFolder(Path path) {
        return Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::isDirectory)
                .findFirst()
                .map(Path::toFile)
                .orElse(null);
    }
}
