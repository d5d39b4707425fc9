package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields for one sort of thing. It is built once and then turned to whichever thing is selected. */
final class Form extends VBox {
    private final List<SectionBox> sections;

    private final @Nullable IdentityBox identity;
    private final MenuButton add = new MenuButton("Add behaviour or body");
    private final Keying keying;
    private Inspected inspected;

    Form(Inspected first, Keying keying) {
        this.keying = keying;
        inspected = first;
        identity = first instanceof Inspected.OfObjects ? new IdentityBox(() -> (Inspected.OfObjects) inspected) : null;
        sections = first.sections().stream()
                .map(section -> new SectionBox(section, () -> inspected, keying))
                .toList();
        if (identity != null) {
            getChildren().add(identity);
        }
        for (SectionBox box : sections) {
            getChildren().add(box);

            if (box.section().optional()) {
                MenuItem item = new MenuItem(box.section().label());
                item.setOnAction(event -> SectionBox.include(inspected, box.section(), true));
                item.visibleProperty().bind(box.visibleProperty().not());
                add.getItems().add(item);
            }
        }
        if (!add.getItems().isEmpty()) {
            add.setId("add-section");
            setMargin(add, new Insets(4, 10, 0, 10));
            getChildren().add(add);
        }
    }

    /** Applies whatever is half typed, to the thing that it was typed for. */
    void finish() {
        lines().forEach(Line::finish);
    }

    private List<Line> lines() {
        return Stream.<Line>concat(
                        Stream.ofNullable(identity).map(IdentityBox::idLine),
                        sections.stream().flatMap(box -> box.lines().stream()))
                .toList();
    }

    void show(Inspected next) {
        if (!next.equals(inspected)) {
            inspected = next;
            lines().forEach(line -> line.showError(""));
        }
        List<Inspected.Owner> owners = next.owners();
        List<Props> resolved = keying.shown(next);
        sections.forEach(box -> box.show(owners, resolved));
        if (identity != null) {
            identity.show();
        }
    }
}
