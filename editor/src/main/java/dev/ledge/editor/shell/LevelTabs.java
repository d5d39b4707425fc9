package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The row of tabs above the viewport, one for each open level. The tabs hold nothing: they share the viewport. */
final class LevelTabs extends TabPane {
    /** Follows the name of a level with unsaved changes. */
    static final String UNSAVED_MARK = " •";

    private final Workspace workspace;
    private final Consumer<OpenLevel> close;
    private boolean following;

    LevelTabs(Workspace workspace, Consumer<OpenLevel> close) {
        this.workspace = workspace;
        this.close = close;
        getStyleClass().add("level-tabs");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        setAccessibleText("Open levels");
        setFocusTraversable(false);
        getSelectionModel().selectedItemProperty().addListener((property, was, tab) -> {
            if (!following && tab != null) {
                workspace.show(levelOf(tab));
            }
        });
        workspace.onChange(this::follow);
    }

    /** The open levels in the order of their tabs, which can be dragged. */
    List<OpenLevel> levels() {
        return getTabs().stream().map(LevelTabs::levelOf).toList();
    }

    /** Gives the tabs a menu. The right button also brings its tab to the front, and the middle button closes it. */
    void setMenu(ContextMenu menu) {
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            menu.hide();
            levelAt(event.getTarget())
                    .ifPresent(
                            event.getButton() == MouseButton.MIDDLE
                                    ? close
                                    : event.getButton() == MouseButton.SECONDARY ? workspace::show : level -> {});
        });
        setOnContextMenuRequested(event -> menu.show(this, event.getScreenX(), event.getScreenY()));
    }

    private static Optional<OpenLevel> levelAt(EventTarget target) {
        return Stream.iterate((Node) target, Objects::nonNull, Node::getParent)
                .map(node -> node.getProperties().get(Tab.class))
                .filter(Objects::nonNull)
                .map(tab -> levelOf((Tab) tab))
                .findFirst();
    }

    private void follow() {
        following = true;
        List<OpenLevel> levels = workspace.levels();
        getTabs().removeIf(tab -> !levels.contains(levelOf(tab)));
        levels.stream().skip(getTabs().size()).forEach(level -> getTabs().add(tabFor(level)));
        for (Tab tab : getTabs()) {
            OpenLevel level = levelOf(tab);
            tab.setText(level.title() + whereAmong(levels, level) + (level.isModified() ? UNSAVED_MARK : ""));
            tab.getTooltip().setText(level.file().map(Path::toString).orElse("Not saved yet"));
            if (workspace.current().equals(Optional.of(level))) {
                getSelectionModel().select(tab);
            }
        }
        following = false;
    }

    /** Tells a level from others with its title: by its file's name or, if they share that too, by its project or folder. */
    private static String whereAmong(List<OpenLevel> levels, OpenLevel level) {
        List<OpenLevel> namesakes = levels.stream()
                .filter(other -> other != level && other.title().equals(level.title()))
                .toList();
        Optional<Path> name = level.file().map(Path::getFileName);
        boolean nameTells = namesakes.stream()
                .noneMatch(other -> other.file().map(Path::getFileName).equals(name));
        Optional<Path> where = nameTells
                ? name
                : level.projectFile().or(level::file).map(Path::getParent).map(Path::getFileName);
        return namesakes.isEmpty() ? "" : where.map(place -> " (" + place + ")").orElse("");
    }

    private Tab tabFor(OpenLevel level) {
        Tab tab = new Tab();
        tab.setUserData(level);
        tab.setTooltip(Icons.tooltip(""));
        tab.setOnCloseRequest(event -> {
            event.consume();
            close.accept(level);
        });
        return tab;
    }

    private static OpenLevel levelOf(Tab tab) {
        return (OpenLevel) tab.getUserData();
    }
}
