package dev.ledge.editor.panels.kinds;

import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/** The controls that the panels for kinds have in common. */
public final class KindControls {
    private KindControls() {}

    public static String stylesheet() {
        return Nodes.stylesheet(KindControls.class, "kinds.css");
    }

    /** A small button with a word or two on it. */
    public static Button button(String id, String label, String help, Runnable action) {
        Button button = new Button(label);
        button.setId(id);
        button.getStyleClass().add("minor-button");
        button.setMinWidth(Region.USE_PREF_SIZE);
        Icons.explain(button, help);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Small print that wraps. */
    public static Label note(String text) {
        return Nodes.note(text, "kind-note");
    }

    /** Everything that can be done to a kind. The requests come from {@code owner}. */
    public static List<MenuItem> menuItems(Node owner, Kinds kinds, String kind) {
        boolean changes = kinds.changesNamesake(kind);
        boolean builtIn = kinds.isBuiltIn(kind);
        return List.of(
                item(owner, "edit", "Edit in the Inspector", true, host -> host.inspect(kind)),
                item(owner, "parts", "Edit Parts", true, host -> host.editParts(kind)),
                item(owner, "select", "Select Its Objects", true, host -> host.selectObjects(kind)),
                new SeparatorMenuItem(),
                item(owner, "duplicate", "Duplicate", true, host -> host.duplicate(kind)),
                item(owner, "extend", "New Kind Based on It…", true, host -> host.create(kind)),
                item(owner, "rename", "Rename…", !builtIn, host -> host.rename(kind)),
                item(
                        owner,
                        "delete",
                        changes ? "Take Back Changes" : "Delete",
                        kinds.isStated(kind),
                        host -> host.delete(kind)));
    }

    /** An entry of a menu, whose request comes from {@code owner}. */
    public static MenuItem item(Node owner, String id, String label, boolean possible, Consumer<KindHost> work) {
        MenuItem item = Nodes.item("library-" + id, label, () -> KindRequest.send(owner, work));
        item.setDisable(!possible);
        return item;
    }
}
