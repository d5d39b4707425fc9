package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.game.GameExport;
import dev.ledge.editor.interop.game.GameSystem;
import dev.ledge.editor.interop.game.Installation;
import dev.ledge.editor.panels.project.GameSettings;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks what a game is called, which form it is to take, and where it is to go. */
final class GameExportDialog {
    @FXML
    private Label summary;

    @FXML
    private VBox settings;

    @FXML
    private RadioButton needsJava;

    @FXML
    private HBox systems;

    @FXML
    private Label systemsNote;

    @FXML
    private RadioButton selfContained;

    @FXML
    private Label selfContainedNote;

    @FXML
    private TextField folder;

    @FXML
    private Button browse;

    @FXML
    private Label advice;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Map<GameSystem, CheckBox> boxes = new EnumMap<>(GameSystem.class);
    private final OpenLevel level;
    private final GameSettings fields;
    private final Node accept;

    /** Where a game goes, and in which form. The systems count only if it is not self-contained. */
    record Target(Path folder, boolean selfContained, Set<GameSystem> systems) {}

    /**
     * What has been looked up for the dialog.
     *
     * @param start the first level's path in the project; empty if there is no project
     * @param images the paths of the project's images
     */
    record Survey(Installation installation, String start, List<String> images) {}

    GameExportDialog(Workbench bench, OpenLevel level, Survey survey, Target usual) {
        this.level = level;
        dialog.setDialogPane(Dialogs.load("export-game.fxml", this, DialogPane.class));
        dialog.initOwner(bench.stage());
        dialog.setTitle("Export Game");
        accept = dialog.getDialogPane()
                .lookupButton(dialog.getDialogPane().getButtonTypes().get(0));
        accept.setId("export-game-accept");
        fields = new GameSettings(level.project().props(), survey.images(), level.catalog());
        if (survey.start().isEmpty()) {
            summary.setText(
                    "It plays this level as it is now, unsaved changes included. For an icon, an author or a window"
                            + " of its own, a game needs a project: File > New Project.");
        } else {
            summary.setText(
                    "It starts at " + survey.start() + " and holds every level that this leads to, unsaved changes"
                            + " included. These settings are kept in the project; a window size of 0 follows the viewport.");
            settings.getChildren().add(fields);
        }
        offerForms(survey.installation(), usual);
        folder.setText(usual.folder().toString());
        folder.textProperty().subscribe(this::check);
        fields.draftProperty().subscribe((was, is) -> followTitle(titleOf(level, was), titleOf(level, is)));
        browse.setOnAction(event -> choose(bench, usual.folder()));
        check();
    }

    /** What a level's game is called if its project has these properties. */
    static String titleOf(OpenLevel level, Props project) {
        return new Presentation(
                        new Project(project, level.project().definitions(), Map.of()), Path.of(""), level.stored())
                .title();
    }

    /** Shows the dialog, and passes on the target and the project's properties unless the designer cancels. */
    void ask(BiConsumer<Target, Props> then) {
        dialog.setOnHidden(event -> {
            if (dialog.getResult() != null && dialog.getResult().getButtonData() == ButtonBar.ButtonData.OK_DONE) {
                Props project = fields.finish();
                path().ifPresent(path ->
                        then.accept(new Target(path, selfContained.isSelected(), chosenSystems()), project));
            }
        });
        dialog.show();
    }

    private void offerForms(Installation installation, Target usual) {
        for (GameSystem system : GameSystem.values()) {
            CheckBox box = new CheckBox(system.label());
            box.setId("export-game-" + system.word());
            box.setDisable(!installation.systems().contains(system));
            box.setSelected(!box.isDisable() && usual.systems().contains(system));
            box.selectedProperty().subscribe(this::check);
            boxes.put(system, box);
        }
        systems.getChildren().setAll(boxes.values());
        systems.disableProperty().bind(selfContained.selectedProperty());
        systemsNote.setText(
                installation.systems().size() == boxes.size()
                        ? "The one folder plays on all that you tick."
                        : "This copy of Ledge has no JavaFX for the other systems.");
        selfContained.setDisable(installation.jpackage().isEmpty());
        selfContainedNote.setText(
                selfContained.isDisable()
                        ? "This takes the jpackage tool of a JDK, 17 or newer, and none was found."
                        : "Several times as large, and only for "
                                + GameSystem.current().label() + ".");
        (usual.selfContained() && !selfContained.isDisable() ? selfContained : needsJava).setSelected(true);
        selfContained.selectedProperty().subscribe(this::check);
    }

    private void choose(Workbench bench, Path usual) {
        String title = titleOf(level, fields.finish());
        bench.fileDialogs()
                .chooseFolder("Choose where the game goes", path().orElse(usual))
                .ifPresent(picked -> bench.background().execute(() -> {
                    Path place = GameExport.placeIn(picked, title);
                    Platform.runLater(() -> folder.setText(place.toString()));
                }));
    }

    /** A folder that is named for the game stays so. */
    private void followTitle(String was, String is) {
        path().filter(path -> path.endsWith(GameExport.folderName(was)))
                .ifPresent(path -> folder.setText(
                        path.resolveSibling(GameExport.folderName(is)).toString()));
    }

    private void check() {
        boolean noSystem = !selfContained.isSelected() && chosenSystems().isEmpty();
        accept.setDisable(noSystem || path().isEmpty());
        folder.pseudoClassStateChanged(Styles.STATE_DANGER, path().isEmpty());
        advice.setText(
                noSystem
                        ? "Tick at least one system."
                        : path().isEmpty()
                                ? "Give the folder's whole path, or choose one."
                                : "An earlier export there is replaced. Your own files are left alone.");
    }

    private Set<GameSystem> chosenSystems() {
        Set<GameSystem> chosen = EnumSet.noneOf(GameSystem.class);
        boxes.keySet().stream()
                .filter(system -> requireNonNull(boxes.get(system)).isSelected())
                .forEach(chosen::add);
        return chosen;
    }

    private Optional<Path> path() {
        try {
            return Optional.of(Path.of(folder.getText().strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException halfTyped) {
            return Optional.empty();
        }
    }
}
