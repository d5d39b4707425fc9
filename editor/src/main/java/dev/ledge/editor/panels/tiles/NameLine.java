package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.panels.inspector.ValuesForm;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.layout.VBox;

/** A field for the name of a tileset or a terrain. */
final class NameLine extends VBox {
    private static final Property<String> NAME =
            Property.text("name", PropertyType.TEXT).help("What it is called.");
    private static final Catalog NO_NAMES = new Catalog(Definitions.NONE, "");

    private final ValuesForm form;
    private String shown = "";

    /** Makes a field; {@code rename} takes a new name that is not blank, or else says why it will not do. */
    NameLine(String prefix, Function<String, Optional<String>> rename) {
        form = new ValuesForm(prefix, List.of(NAME), (property, value) -> {
            String wanted = ((Value.Text) value).value().strip();
            return wanted.isEmpty()
                    ? Optional.of("It needs a name.")
                    : wanted.equals(shown) ? Optional.empty() : rename.apply(wanted);
        });
        getChildren().add(form);
    }

    void show(String name) {
        shown = name;
        form.show(NAME.set(Props.EMPTY, name), NO_NAMES);
    }

    void finish() {
        form.finish();
    }
}
