package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The lines of one section, under a heading that folds them away. */
final class SectionBox extends VBox {
    private final Section section;
    private final Supplier<Inspected> inspected;
    private final Keying keying;
    private final VBox rows = new VBox();

    /** Each is built when it is first shown: most are of behaviours that few objects have. */
    private final Map<Property<?>, PropertyLine> lines = new LinkedHashMap<>();

    SectionBox(Section section, Supplier<Inspected> inspected, Keying keying) {
        this.section = section;
        this.inspected = inspected;
        this.keying = keying;
        rows.getStyleClass().add("section-rows");

        FontIcon arrow = new FontIcon(Feather.CHEVRON_DOWN);
        Button fold = new Button(section.label(), arrow);
        fold.getStyleClass().setAll("section-fold");
        fold.setMaxWidth(Double.MAX_VALUE);
        Icons.explain(fold, section.help());
        fold.setOnAction(event -> {
            Nodes.setShown(rows, !rows.isVisible());
            arrow.setIconCode(rows.isVisible() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        });
        HBox header = new HBox(fold);
        header.getStyleClass().add("section-header");
        HBox.setHgrow(fold, Priority.ALWAYS);
        if (section.optional()) {
            Button remove = Icons.button(
                    Feather.X, "Remove " + section.label(), () -> include(inspected.get(), section, false));
            remove.setId("remove-" + String.join("-", section.path()));
            header.getChildren().add(remove);
        }
        if (section.properties().isEmpty()) {
            // An exit is where a designer looks for this first.
            String onwards = section.path().contains("exit")
                    ? " Level › Choose the Next Level says where the game goes on."
                    : "";
            rows.getChildren().add(Icons.placeholder(section.help() + onwards));
        }
        getChildren().addAll(header, rows);
    }

    /** Gives an optional section to every owner, or takes it from them. */
    static void include(Inspected inspected, Section section, boolean present) {
        inspected.edit(
                (present ? "Add " : "Remove ") + section.label().toLowerCase(Locale.ROOT),
                owner -> Overrides.include(owner.own(), owner.inherited(), section, present));
    }

    Section section() {
        return section;
    }

    List<PropertyLine> lines() {
        return List.copyOf(lines.values());
    }

    /** Shows the section if every owner has it. */
    void show(List<Inspected.Owner> owners, List<Props> resolved) {
        // A group has no picture of its own.
        boolean moot = section.equals(ObjectProperties.LOOK)
                && resolved.stream()
                        .allMatch(values -> Nesting.CONTAINER.get(values)
                                && ObjectProperties.SPRITE.get(values).isEmpty()
                                && ObjectProperties.FILL.get(values).isEmpty());
        Nodes.setShown(this, !moot && resolved.stream().allMatch(section::isIn));
        if (isVisible()) {
            List<Props> values = resolved.stream().map(section::in).toList();
            Catalog catalog = inspected.get().level().catalog();
            int place = 0;
            for (Property<?> property : section.properties()) {
                if (!lines.containsKey(property)
                        && values.stream().anyMatch(each -> property.isRelevant(each, catalog))) {
                    lines.put(property, new PropertyLine(section, property, inspected, keying));
                    rows.getChildren().add(place, lines.get(property));
                }
                place += lines.containsKey(property) ? 1 : 0;
            }
            lines.values().forEach(line -> line.show(owners, values));
        }
    }
}
