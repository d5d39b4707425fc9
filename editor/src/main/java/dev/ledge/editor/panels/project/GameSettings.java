package dev.ledge.editor.panels.project;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.panels.inspector.PropertySheet;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Fields for a game's title, icon, window and so on. They change a draft of the project's properties, not the project. */
public final class GameSettings extends HBox {
    private final ReadOnlyObjectWrapper<Props> draft;
    private final Catalog catalog;
    private final PropertySheet game = new PropertySheet();
    private final PropertySheet window = new PropertySheet();

    /** Makes the fields; {@code images} are the paths to choose the icon from. */
    public GameSettings(Props project, List<String> images, Catalog catalog) {
        this.catalog = catalog;
        draft = new ReadOnlyObjectWrapper<>(project);
        add(game, Project.SECTION, Project.TITLE);
        for (Property<?> property : Presentation.GAME.properties()) {
            if (property.equals(Presentation.ICON)) {
                game.addChoice(
                        Presentation.ICON,
                        images,
                        getter(Presentation.GAME, property),
                        setter(Presentation.GAME, property));
            } else {
                add(game, Presentation.GAME, property);
            }
        }
        Presentation.WINDOW.properties().forEach(property -> add(window, Presentation.WINDOW, property));
        for (PropertySheet sheet : List.of(game, window)) {
            sheet.setPrefWidth(0);
            setHgrow(sheet, Priority.ALWAYS);
            getChildren().add(sheet);
        }
        refresh();
    }

    public ReadOnlyObjectProperty<Props> draftProperty() {
        return draft.getReadOnlyProperty();
    }

    /** Applies whatever is half typed, and returns the draft. */
    public Props finish() {
        game.finish();
        window.finish();
        return draft.get();
    }

    private void add(PropertySheet sheet, Section section, Property<?> property) {
        sheet.add(property, getter(section, property), setter(section, property));
    }

    private Supplier<Value> getter(Section section, Property<?> property) {
        return () -> property.value(section.in(draft.get()));
    }

    private PropertySheet.Setter setter(Section section, Property<?> property) {
        return value -> {
            draft.set(Overrides.set(draft.get(), Props.EMPTY, section, property, value));
            refresh();
            return Optional.empty();
        };
    }

    private void refresh() {
        game.refresh(catalog);
        window.refresh(catalog);
    }
}
