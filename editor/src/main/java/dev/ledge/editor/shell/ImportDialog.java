package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.runtime.model.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Asks what part each foreign class and layer is to play, and where the project is to go. */
final class ImportDialog {
    /** More rows than anyone would go through. The rest keep their guesses. */
    private static final int MOST_ROWS = 300;

    private static final double ROW_HEIGHT = 34;
    private static final double TALLEST_TABLE = 280;

    @FXML
    private VBox mapping;

    @FXML
    private ScrollPane scroll;

    @FXML
    private GridPane table;

    @FXML
    private VBox losses;

    @FXML
    private TextArea notes;

    @FXML
    private TextField folder;

    @FXML
    private Button browse;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private Mapping chosen;

    /** Names a choice as a designer would. */
    private static final class Wording extends StringConverter<String> {
        @Override
        public String toString(@Nullable String choice) {
            return switch (requireNonNullElse(choice, Mapping.NONE)) {
                case Mapping.NONE -> "No part in play";
                case Mapping.BY_TILE -> "As each tile says";
                case "explorer" -> "Player seen from above";
                default -> Names.label(requireNonNull(choice));
            };
        }

        @Override
        public String fromString(String text) {
            return text;
        }
    }

    ImportDialog(Workbench bench, Path source, Imported imported, Mapping guess, Path suggested) {
        chosen = guess;
        dialog.setDialogPane(Dialogs.load("import.fxml", this, DialogPane.class));
        dialog.initOwner(bench.stage());
        dialog.setTitle("Import");
        dialog.setHeaderText("Import " + source.getFileName());
        dialog.setResizable(true);
        fillTable();
        show(mapping, !guess.choices().isEmpty());
        notes.setText(imported.notes().stream().map(note -> "• " + note).collect(Collectors.joining("\n")));
        show(losses, !imported.notes().isEmpty());
        showFolder(suggested);
        dialog.setOnShown(event -> Platform.runLater(folder::end));
        browse.setOnAction(event -> bench.fileDialogs()
                .chooseFolder("Choose a folder for the project", target().orElse(suggested))
                .ifPresent(this::showFolder));
        DialogPane pane = dialog.getDialogPane();
        javafx.scene.Node accept = pane.lookupButton(pane.getButtonTypes().get(0));
        accept.setId("import-accept");
        folder.textProperty().subscribe(text -> {
            accept.setDisable(target().isEmpty());
            folder.pseudoClassStateChanged(Styles.STATE_DANGER, target().isEmpty());
        });
    }

    /** Shows the dialog, and passes on the mapping and the folder unless the designer cancels. */
    void ask(BiConsumer<Mapping, Path> then) {
        dialog.setOnHidden(event -> {
            if (dialog.getResult() != null && dialog.getResult().getButtonData() == ButtonBar.ButtonData.OK_DONE) {
                target().ifPresent(path -> then.accept(chosen, path));
            }
        });
        dialog.show();
    }

    private void fillTable() {
        List<Mappable> rows = chosen.choices().keySet().stream()
                // What has been given a part is what needs a look, so it comes first.
                .sorted(Comparator.comparing(mappable -> chosen.of(mappable).equals(Mapping.NONE)))
                .limit(MOST_ROWS)
                .toList();
        addSection("Objects", Mappable.ObjectClass.class, rows);
        addSection("Tile layers", Mappable.LayerName.class, rows);
        addSection("Tiles", Mappable.TileClass.class, rows);
        if (chosen.choices().size() > MOST_ROWS) {
            table.add(
                    new Label("The other " + (chosen.choices().size() - MOST_ROWS) + " keep their guesses."),
                    0,
                    table.getRowCount());
        }
        scroll.setPrefViewportHeight(Math.min(TALLEST_TABLE, ROW_HEIGHT * table.getRowCount()));
    }

    private void addSection(String title, Class<? extends Mappable> sort, List<Mappable> rows) {
        if (rows.stream().anyMatch(sort::isInstance)) {
            Label heading = new Label(title);
            heading.getStyleClass().add(Styles.TEXT_BOLD);
            table.add(heading, 0, table.getRowCount());
            rows.stream().filter(sort::isInstance).forEach(this::addRow);
        }
    }

    private void addRow(Mappable mappable) {
        ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(mappable.choices()));
        choice.setConverter(new Wording());
        choice.setValue(chosen.of(mappable));
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setAccessibleText(mappable.name());
        choice.setUserData(mappable);
        choice.setOnAction(event -> chosen = chosen.with(mappable, choice.getValue()));
        choice.focusedProperty().subscribe(focused -> {
            if (focused) {
                reveal(choice);
            }
        });
        Label name = new Label(mappable.name());
        name.setLabelFor(choice);
        table.addRow(table.getRowCount(), name, choice);
    }

    /** A scroll pane does not follow the keyboard's focus by itself. */
    private void reveal(ComboBox<String> choice) {
        double hidden = table.getHeight() - scroll.getViewportBounds().getHeight();
        if (hidden > 0) {
            double top = choice.getBoundsInParent().getMinY();
            double least = top + choice.getHeight() - scroll.getViewportBounds().getHeight();
            scroll.setVvalue(Math.max(least, Math.min(top, scroll.getVvalue() * hidden)) / hidden);
        }
    }

    /** Of a path too long for its field, the end tells most. */
    private void showFolder(Path path) {
        folder.setText(path.toString());
        folder.end();
    }

    private Optional<Path> target() {
        try {
            return Optional.of(Path.of(folder.getText().strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException halfTyped) {
            return Optional.empty();
        }
    }

    private static void show(VBox part, boolean shown) {
        part.setVisible(shown);
        part.setManaged(shown);
    }
}
