package dev.ledge.editor.shell;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.editor.panels.Question;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Asks what a new project is called and where it goes, and makes it. */
final class ProjectStarter {
    private final Dialogs dialogs;
    private final FileDialogs files;
    private final DiskWork disk;
    private final Notices notices;
    /** The folder that holds the project's own. */
    private Path place;

    ProjectStarter(Dialogs dialogs, FileDialogs files, DiskWork disk, Notices notices, Path usualPlace) {
        this.dialogs = dialogs;
        this.files = files;
        this.disk = disk;
        this.notices = notices;
        place = usualPlace;
    }

    /** Asks, and hands the file of the project's first level to {@code made}. */
    void ask(Consumer<Path> made) {
        Question question = dialogs.question("New project", "Create");
        TextField name = question.name("New Game");
        question.field("Place", placeChooser());
        question.say("It gets a folder of its own there, and a short first level.");
        question.ask(() -> objectionTo(name.getText().strip()), () -> {
            Path wanted = place.resolve(name.getText().strip());
            disk.run("Could not make the project", () -> NewProject.createStarter(freeLike(wanted)), level -> {
                notices.succeed("Made a project", level.toString(), List.of());
                made.accept(level);
            });
        });
    }

    private HBox placeChooser() {
        Label shown = new Label(UserFolders.spell(place));
        shown.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        shown.setPrefWidth(0);
        shown.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(shown, Priority.ALWAYS);
        Button change = new Button("Change…");
        change.setId("change-place");
        change.setMinWidth(Region.USE_PREF_SIZE);
        change.setOnAction(event -> files.chooseFolder("Choose where the project's folder goes", place)
                .ifPresent(chosen -> {
                    place = chosen;
                    shown.setText(UserFolders.spell(chosen));
                }));
        HBox row = new HBox(8, shown, change);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Optional<String> objectionTo(String name) {
        if (name.isEmpty()) {
            return Optional.of("Give it a name.");
        }
        String safe = FileNames.safe(name);
        return safe.equals(name)
                ? Optional.empty()
                : Optional.of("Not every system allows a folder of that name. “" + safe + "” would do.");
    }

    /** The folder itself, or with a number after its name if something is there already. */
    private static Path freeLike(Path folder) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? folder : folder.resolveSibling(folder.getFileName() + " " + number))
                .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }
}
