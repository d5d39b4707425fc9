package dev.ledge.editor.panels.timeline;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;

/** The theme's colours for drawing on a canvas. Each is read from an unseen shape that the stylesheet fills. */
final class Ink extends Pane {
    private final Map<Role, Rectangle> swatches = new EnumMap<>(Role.class);

    /** What a colour is for. Its style class is {@code ink-} and the name in lower case. */
    enum Role {
        PAPER,
        BAND,
        RULE,
        TEXT,
        MUTED,
        ACCENT,
        WASH,
        PLAYHEAD,
        LABEL,
        FAULT,
        GREEN,
        PURPLE
    }

    Ink(Runnable onChange) {
        setManaged(false);
        setMouseTransparent(true);
        for (Role role : Role.values()) {
            Rectangle swatch = new Rectangle();
            swatch.getStyleClass().add("ink-" + role.name().toLowerCase(Locale.ROOT));
            swatch.fillProperty().addListener((property, was, is) -> onChange.run());
            swatches.put(role, swatch);
            getChildren().add(swatch);
        }
    }

    Paint of(Role role) {
        return requireNonNull(swatches.get(role)).getFill();
    }
}
