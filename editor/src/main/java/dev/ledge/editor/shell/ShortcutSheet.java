package dev.ledge.editor.shell;

import dev.ledge.editor.tools.KeyNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The sheet that F1 shows: what the mouse does, and each shortcut as it is now, by menu. */
final class ShortcutSheet extends ScrollPane {
    private static final List<Use> GESTURES = List.of(
            new Use("Pan", "Middle button, Space+drag"),
            new Use("Zoom at the cursor", KeyNames.local("Ctrl+wheel")),
            new Use("Add to the selection", "Shift+click"),
            new Use("Reach a lower object", KeyNames.local("Alt+click")),
            new Use("Free from the grid", KeyNames.local("Ctrl+drag")),
            new Use("Nudge by a pixel", "Arrows"),
            new Use("Nudge by a grid step", "Shift+arrows"),
            new Use("Change a number", "Drag it, Up, Down"),
            new Use("In the game: run", "Left, Right, A, D"),
            new Use("In the game: jump", "Space, Up, W"));

    private record Use(String purpose, String keys) {}

    ShortcutSheet(Actions actions) {
        Map<String, List<Use>> sections = new LinkedHashMap<>(Map.of("Mouse and arrows", GESTURES));
        for (Action action : actions.inMenuOrder()) {
            if (!action.shortcuts.isEmpty()) {
                String name = action.path().replaceFirst("^[^›]*› ", "");
                sections.computeIfAbsent(
                                action.menu.isEmpty() ? "Other" : action.menu.get(0), unused -> new ArrayList<>())
                        .add(new Use(name, action.shortcutText()));
            }
        }
        List<VBox> columns = List.of(new VBox(), new VBox());
        sections.forEach((title, uses) -> {
            List<Node> shorter = Collections.min(
                            columns,
                            Comparator.comparingInt(
                                    column -> column.getChildren().size()))
                    .getChildren();
            shorter.add(label(title, "heading"));
            uses.forEach(use -> shorter.add(row(use)));
        });
        HBox table = new HBox();
        table.getStyleClass().add("shortcut-table");
        for (VBox column : columns) {
            column.setPrefWidth(0);
            HBox.setHgrow(column, Priority.ALWAYS);
            table.getChildren().add(column);
        }
        setContent(table);
        setFitToWidth(true);
        setAccessibleText("Keys and mouse");
    }

    private static Node row(Use use) {
        BorderPane row = new BorderPane();
        row.setLeft(new Label(use.purpose()));
        row.setRight(label(use.keys(), "keys"));
        return row;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }
}
