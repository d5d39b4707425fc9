package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Dropdown;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.tools.KeyNames;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.IntegerProperty;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The controller of {@code main-window.fxml}: the menus, the toolbar and the status bar around the docked panels. */
final class WindowFrame {
    private static final List<Integer> GRID_SIZES = List.of(4, 8, 16, 24, 32, 48, 64);

    private final StackPane gridSize = new StackPane();

    @FXML
    private BorderPane root;

    @FXML
    private MenuBar menuBar;

    @FXML
    private Menu recentMenu;

    @FXML
    private VBox top;

    @FXML
    private HBox statusBar;

    @FXML
    private Label hint;

    @FXML
    private Hyperlink problemCount;

    @FXML
    private Label selection;

    @FXML
    private Label position;

    @FXML
    private Label zoom;

    private WindowFrame() {}

    static WindowFrame load(Actions actions, Node content) {
        WindowFrame frame = new WindowFrame();
        Dialogs.load("main-window.fxml", frame, BorderPane.class).setCenter(content);
        MenuFiller.fill(frame.menuBar, actions);
        actions.bars().addToToolbar(Bars.Zone.VIEW, MainToolbar.GRID, frame.gridSize);
        frame.top.getChildren().add(new MainToolbar(actions));
        frame.statusBar.getChildren().addAll(1, actions.bars().status());
        return frame;
    }

    Parent root() {
        return root;
    }

    /** Puts the choice of grid size in the toolbar. Any size can be typed. */
    void linkGridSize(IntegerProperty size) {
        ComboBox<String> box = new Dropdown<>();
        box.getItems().setAll(GRID_SIZES.stream().map(WindowFrame::pixels).toList());
        box.setId("grid-size");
        box.getStyleClass().add("grid-size");
        box.setEditable(true);
        box.setFocusTraversable(false);
        box.setAccessibleText("Grid size");
        Icons.explain(box, "Grid size");
        size.subscribe(now -> box.setValue(pixels(now.intValue())));
        box.setOnAction(event -> {
            Arithmetic.evaluate(requireNonNullElse(box.getValue(), "").replace("px", ""), size.get()).stream()
                    .filter(wanted ->
                            Preferences.GRID_SIZE.objection(Value.of(wanted)).isEmpty())
                    .forEach(wanted -> size.set((int) wanted));
            Platform.runLater(() -> {
                box.setValue(pixels(size.get()));
                if (!box.isShowing() && box.isFocused()) {
                    root.lookup("#viewport").requestFocus();
                }
            });
        });
        gridSize.getChildren().setAll(box);
    }

    /** Keeps the status bar true. */
    void linkStatus(Workspace workspace, Toolbox toolbox, Viewport viewport, Preview preview) {
        Runnable showHint = () -> hint.setText(preview.session()
                .filter(unused -> preview.gameHasKeysProperty().get())
                .map(session -> PlayHint.of(session.game()))
                .or(() -> workspace.current().map(toolbox.tool()::hint).map(KeyNames::local))
                .orElse(""));
        // What is spawned, and the next level, may have a use for other keys.
        preview.onChange(() -> {
            if (preview.gameHasKeysProperty().get()) {
                showHint.run();
            }
        });
        Runnable update = () -> {
            Optional<OpenLevel> level = workspace.current();
            showHint.run();
            int selected = level.map(open -> open.selection().objects().size()).orElse(0);
            String layer = level.<Layer>flatMap(open -> open.isOnTiles() ? open.activeTileLayer() : open.activeLayer())
                    .map(active -> "Layer: " + active.name())
                    .orElse("");
            selection.setText((selected == 0 ? "" : selected + " selected     ") + layer);
            zoom.setVisible(level.isPresent());
        };
        workspace.onChange(update);
        toolbox.toolProperty().addListener((property, was, is) -> update.run());
        preview.gameHasKeysProperty().addListener((property, was, is) -> update.run());
        update.run();
        zoom.textProperty().bind(viewport.framingProperty().map(framing -> Math.round(framing.zoom() * 100) + "%"));
        position.textProperty()
                .bind(viewport.cursorPosition()
                        .map(at -> at.map(point -> (long) Math.floor(point.x()) + ", " + (long) Math.floor(point.y()))
                                .orElse("")));
    }

    /** Counts the problems in the status bar, since their panel may be behind another. */
    void linkProblems(ObservableList<?> problems, Runnable show) {
        IntegerBinding count = Bindings.size(problems);
        problemCount
                .textProperty()
                .bind(count.map(number -> number + (number.intValue() == 1 ? " problem" : " problems")));
        problemCount.visibleProperty().bind(count.greaterThan(0));
        problemCount.managedProperty().bind(problemCount.visibleProperty());
        problemCount.setOnAction(event -> show.run());
    }

    void showRecent(List<Path> files, Consumer<Path> open) {
        recentMenu.setDisable(files.isEmpty());
        if (!files.equals(recentMenu.getUserData())) {
            recentMenu.setUserData(files);
            recentMenu
                    .getItems()
                    .setAll(files.stream()
                            .map(file -> {
                                MenuItem item = new MenuItem(file.getFileName() + "  —  " + file.getParent());
                                item.setMnemonicParsing(false);
                                item.setOnAction(event -> open.accept(file));
                                return item;
                            })
                            .toList());
        }
    }

    private static String pixels(int size) {
        return size + " px";
    }
}
