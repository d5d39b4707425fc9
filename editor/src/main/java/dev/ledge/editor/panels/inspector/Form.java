package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;

/** The fields for one sort of thing. It is built once and then turned to whichever thing is selected. */
final class Form extends VBox {
    private final List<SectionBox> sections;
    private final List<Block> blocks = new ArrayList<>();
    private final MenuButton add = new MenuButton("Add behaviour or body");
    private final Keying keying;
    private Inspected inspected;
    private Inspected sample;

    Form(Inspected first, Keying keying) {
        this(first, keying, part -> {});
    }

    /** Makes a form that asks {@code turnTo} to show one of an object's parts. */
    Form(Inspected first, Keying keying, Consumer<Inspected> turnTo) {
        this.keying = keying;
        inspected = first;
        sample = first;
        sections = first.sections().stream()
                .map(section -> new SectionBox(section, () -> inspected, keying))
                .toList();
        getChildren().addAll(sections);
        offerSections();
        if (first instanceof Inspected.OfObjects
                || first instanceof Inspected.OfKind
                || first instanceof Inspected.OfPart) {
            addBlock(1, new PartsBox(() -> inspected, turnTo));
            addBlock(2, new CustomBox(() -> inspected));
        }
        if (first instanceof Inspected.OfObjects) {
            addBlock(
                    0,
                    new IdentityBox(
                            () -> (Inspected.OfObjects) inspected, () -> ((Inspected.OfObjects) sample).objects()));
        } else if (first instanceof Inspected.OfKind) {
            addBlock(0, new KindBox(() -> inspected));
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

    void show(Inspected next) {
        if (!next.equals(inspected)) {
            inspected = next;
            lines().forEach(line -> line.showError(""));
        }
        sample = next.sample();
        List<Inspected.Owner> owners = sample.owners();
        List<Props> resolved = keying.shown(sample);
        sections.forEach(box -> box.show(owners, resolved));
        blocks.forEach(block -> block.show(owners));
    }

    /** Fills the menu with what can be added: the body and its parts, and then the behaviours by name. */
    private void offerSections() {
        sections.stream()
                .filter(box -> box.section().optional())
                .sorted(Comparator.comparing(box -> box.section().path().containsAll(BodyProperties.SECTION.path())
                        ? ""
                        : box.section().label()))
                .forEach(box -> {
                    MenuItem item = new MenuItem(box.section().label());
                    item.setOnAction(event -> SectionBox.include(inspected, box.section(), true));
                    item.visibleProperty().bind(box.visibleProperty().not());
                    add.getItems().add(item);
                });
    }

    private void addBlock(int index, Block block) {
        blocks.add(block);
        getChildren().add(index, block);
    }

    private List<Line> lines() {
        return Stream.<Line>concat(
                        blocks.stream().flatMap(block -> block.lines().stream()),
                        sections.stream().flatMap(box -> box.lines().stream()))
                .toList();
    }
}
