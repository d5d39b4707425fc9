package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.rules.RuleSpot;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.HBox;

/** A line of the sheet that can have the keyboard and be dragged: a rule's heading, or a statement. */
final class RuleRow extends HBox {
    private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");
    private final RuleCommands commands;

    RuleRow(RuleCommands commands, String id, String name, Node... content) {
        super(content);
        this.commands = commands;
        setId(id);
        setAccessibleText(name);
        getStyleClass().add("rule-row");
        setFocusTraversable(true);
        getChildren().add(RuleControls.menuButton(this, "Commands", () -> commands.menu(this)));
        setOnMousePressed(event -> {
            requestFocus();
            event.consume();
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY) {
                if (commands.spot().part() == null) {
                    commands.rename();
                } else {
                    commands.replace(this);
                }
            }
        });
        setOnKeyPressed(event -> {
            if (commands.run(event, this)) {
                event.consume();
            }
        });
        setOnDragDetected(event -> startFullDrag());
        acceptDrops(this, commands.spot());
    }

    RuleSpot spot() {
        return commands.spot();
    }

    /** Lets a row that is dragged onto a node go to a spot. */
    static void acceptDrops(Node node, RuleSpot target) {
        Function<MouseDragEvent, Optional<RuleCommands>> dragged =
                event -> event.getGestureSource() instanceof RuleRow row
                                && !row.spot().equals(target)
                                && row.commands.canMoveTo(target)
                        ? Optional.of(row.commands)
                        : Optional.empty();
        node.setOnMouseDragEntered(event ->
                node.pseudoClassStateChanged(DROP_TARGET, dragged.apply(event).isPresent()));
        node.setOnMouseDragExited(event -> node.pseudoClassStateChanged(DROP_TARGET, false));
        node.setOnMouseDragReleased(event -> dragged.apply(event).ifPresent(source -> {
            event.consume();
            source.moveTo(target);
        }));
    }
}
