package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;

/** Three by three buttons, one for a middle and one for each side and corner around it. */
final class NineButtons extends GridPane {
    private static final List<String> NAMES =
            List.of("top left", "top", "top right", "left", "middle", "right", "bottom left", "bottom", "bottom right");

    private final List<ToggleButton> buttons = new ArrayList<>();

    /** Makes buttons with ids such as {@code prefix-top-left}; {@code clicked} is told a place, from 0, 0 to 2, 2. */
    NineButtons(String prefix, Consumer<Spot> clicked) {
        getStyleClass().add("nine-buttons");
        for (int i = 0; i < NAMES.size(); i++) {
            Spot place = new Spot(i % 3, i / 3);
            String name = Names.label(prefix) + ": " + NAMES.get(i);
            ToggleButton button = new ToggleButton();
            button.setId(prefix + "-" + NAMES.get(i).replace(' ', '-'));
            button.setAccessibleText(name);
            Icons.explain(button, name);
            button.setOnAction(event -> clicked.accept(place));
            buttons.add(button);
            add(button, place.column(), place.row());
        }
    }

    void show(Predicate<Spot> pressed) {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setSelected(pressed.test(new Spot(i % 3, i / 3)));
        }
    }
}
