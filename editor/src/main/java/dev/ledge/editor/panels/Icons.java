package dev.ledge.editor.panels;

import atlantafx.base.theme.Styles;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the small icon buttons of panels and toolbars. */
public final class Icons {

    private Icons() {}

    /** A flat button that shows only an icon, and is named by its tooltip. */
    public static Button button(Ikon icon, String name, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.setOnAction(event -> action.run());
        style(button, name);
        return button;
    }

    public static Button button(String id, Ikon icon, String name, Runnable action) {
        Button button = button(icon, name, action);
        button.setId(id);
        return button;
    }

    /** Gives any kind of button the look and the name of a {@link #button}. */
    public static void style(ButtonBase button, String name) {
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "tool-button");
        button.setAccessibleText(name);
        explain(button, name);
        button.setFocusTraversable(false);
    }

    /** Gives a node a {@link #tooltip} when the mouse first comes to it. Each has a scene to style, and a panel may have hundreds. */
    public static void explain(Node node, String text) {
        if (node.getProperties().get(Explanation.class) instanceof Explanation explanation) {
            explanation.say(text);
        } else {
            Explanation explanation = new Explanation(text);
            node.getProperties().put(Explanation.class, explanation);
            node.addEventFilter(MouseEvent.MOUSE_ENTERED, explanation);
        }
    }

    /** A tooltip that comes soon, wraps, and stays long enough to read. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.seconds(20));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(320);
        return tooltip;
    }

    /** What an empty panel says in place of its content. */
    public static Label placeholder(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("empty-note");
        label.setWrapText(true);
        return label;
    }

    /** The words of a tooltip, which it makes for the node that the mouse enters. */
    private static final class Explanation implements EventHandler<MouseEvent> {
        private String text;
        private @Nullable Tooltip tooltip;

        Explanation(String text) {
            this.text = text;
        }

        void say(String newText) {
            text = newText;
            if (tooltip != null) {
                tooltip.setText(text);
            }
        }

        @Override
        public void handle(MouseEvent entered) {
            if (tooltip == null) {
                tooltip = tooltip(text);
                if (entered.getSource() instanceof Control control) {
                    control.setTooltip(tooltip);
                } else {
                    Tooltip.install((Node) entered.getSource(), tooltip);
                }
            }
        }
    }
}
