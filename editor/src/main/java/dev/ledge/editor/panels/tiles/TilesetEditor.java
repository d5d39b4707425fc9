package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.inspector.ColorRequest;
import dev.ledge.runtime.fx.Display;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A window in which a tileset is edited. It leaves the level free to be painted, and each change is an undoable step. */
final class TilesetEditor {
    private static final Vec SIZE = new Vec(880, 480);

    private final Workspace workspace;
    private final TileSheet sheet = new TileSheet("tileset-sheet", this::redraw);
    private final TabPane tabs = new TabPane();
    private final List<TilesetPage> pages;
    private final Dialog<ButtonType> dialog;

    /** The names that it has had while open, the latest first, so that it is followed through an undone renaming. */
    private final Deque<String> names = new ArrayDeque<>();

    private @Nullable OpenTileset shown;

    /** Makes the window; {@code renamed} is told a tileset's new name. */
    TilesetEditor(Window owner, Workspace workspace, TileFiles files, Consumer<String> renamed) {
        this.workspace = workspace;
        pages = List.of(
                new CollisionPage(sheet),
                new AnimationPage(sheet),
                new TerrainPage(sheet),
                new SettingsPage(sheet, files, names::addFirst, renamed));
        List<String> titles = List.of("Collision", "Animation", "Terrains", "Tileset");
        for (int i = 0; i < pages.size(); i++) {
            ScrollPane scroll = new ScrollPane(pages.get(i));
            scroll.setFitToWidth(true);
            scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
            Tab tab = new Tab(titles.get(i), scroll);
            tab.setId("page-" + titles.get(i).toLowerCase(Locale.ROOT));
            tabs.getTabs().add(tab);
        }
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().addAll("tile-side", "level-tabs");
        tabs.getSelectionModel().selectedIndexProperty().addListener((property, was, is) -> redraw());
        HBox.setHgrow(sheet, Priority.ALWAYS);
        HBox content = new HBox(sheet, tabs);
        content.setPrefSize(SIZE.x(), SIZE.y());
        dialog = TileDialog.of(owner, "Tileset", content, ButtonType.CLOSE);
        dialog.initModality(Modality.NONE);
        dialog.setResizable(true);
        dialog.setOnHiding(event -> pages.forEach(TilesetPage::finish));
        dialog.getDialogPane().lookupButton(ButtonType.CLOSE).setId("close-tileset");
        dialog.getDialogPane().addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        workspace.onChange(this::follow);
    }

    void forwardColorRequestsTo(Node node) {
        dialog.getDialogPane().addEventHandler(ColorRequest.TYPE, node::fireEvent);
    }

    void show(OpenTileset open, CellArea selected) {
        pages.forEach(TilesetPage::finish);
        names.clear();
        names.add(open.name());
        shown = open;
        sheet.show(open);
        sheet.select(selected);
        dialog.show();
        redraw();
    }

    void redraw() {
        if (shown != null && dialog.isShowing()) {
            dialog.setTitle(Display.title("Tileset: " + shown.name()));
            sheet.setMarker(null);
            sheet.show(shown);
            pages.get(tabs.getSelectionModel().getSelectedIndex()).show(shown);
        }
    }

    private void follow() {
        if (dialog.isShowing()) {
            OpenTileset open = workspace
                    .current()
                    .flatMap(level -> names.stream()
                            .flatMap(name -> OpenTileset.in(level, name).stream())
                            .findFirst())
                    .orElse(null);
            if (open == null) {
                dialog.close();
            } else if (!open.equals(shown)) {
                shown = open;
                redraw();
            }
        }
    }

    private void key(KeyEvent event) {
        if (shown != null && event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            if (event.getCode() == KeyCode.Y || event.isShiftDown()) {
                shown.level().redo();
            } else {
                shown.level().undo();
            }
            event.consume();
        }
    }
}
