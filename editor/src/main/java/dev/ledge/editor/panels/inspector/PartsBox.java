package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Selection;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.editor.panels.kinds.KindHost;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lists the parts of a kind or of an object. A click on an object's part turns the Inspector to it. */
final class PartsBox extends Block {
    private static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");
    private static final int MOST_LISTED = 60;

    private final Supplier<Inspected> inspected;
    private final Consumer<Inspected> turnTo;
    private final FlowPane links = new FlowPane(4, 0);
    private final Label none = KindControls.note("None. Parts are objects that come with each object of the kind.");
    private final Button unpack;
    private List<String> listed = List.of();

    PartsBox(Supplier<Inspected> inspected, Consumer<Inspected> turnTo) {
        this.inspected = inspected;
        this.turnTo = turnTo;
        Button edit = KindControls.button(
                "parts-edit",
                "Edit",
                "Edit the kind's parts in the viewport, for all its objects.",
                () -> KindRequest.send(
                        this, host -> host.editParts(inspected.get().kind())));
        unpack = KindControls.button(
                "parts-unpack",
                "Unpack",
                "Turn it into a group of separate objects that no longer follow the kind.",
                () -> KindRequest.send(this, KindHost::unpackSelection));
        VBox rows = new VBox(links, none);
        rows.getStyleClass().add("section-rows");
        getChildren().addAll(heading(Feather.PACKAGE, "Parts", edit, unpack), rows);
    }

    @Override
    void show(List<Inspected.Owner> owners) {
        Inspected subject = inspected.get();
        boolean ofKind = subject instanceof Inspected.OfKind;
        List<String> parts = owners.size() != 1
                        || (subject instanceof Inspected.OfObjects objects
                                && objects.ids().size() > 1)
                        || owners.get(0).own().get(Parts.KEY) == Value.Bool.FALSE
                ? List.of()
                : subject.level().catalog().parts(subject.kind()).stream()
                        .limit(MOST_LISTED)
                        .map(LevelObject::id)
                        .toList();
        Nodes.setShown(this, ofKind || !parts.isEmpty());
        Nodes.setShown(none, parts.isEmpty());
        Nodes.setShown(links, !parts.isEmpty());
        Nodes.setShown(unpack, subject instanceof Inspected.OfObjects);
        if (!parts.equals(listed)) {
            listed = parts;
            links.getChildren().setAll(parts.stream().map(this::link).toList());
        }
        for (int i = 0; i < parts.size(); i++) {
            links.getChildren()
                    .get(i)
                    .pseudoClassStateChanged(
                            OVERRIDDEN,
                            owners.get(0).own().child(Parts.OVERRIDES).has(parts.get(i)));
        }
    }

    private Hyperlink link(String part) {
        Hyperlink link = new Hyperlink(part);
        link.setId("part-" + part);
        link.setMnemonicParsing(false);
        link.getStyleClass().add("part-link");
        link.setOnAction(event -> {
            link.setVisited(false);
            open(part);
        });
        return link;
    }

    private void open(String part) {
        Inspected subject = inspected.get();
        if (subject instanceof Inspected.OfObjects objects) {
            turnTo.accept(new Inspected.OfPart(
                    subject.level(), objects.ids().iterator().next(), List.of(part)));
        } else if (subject instanceof Inspected.OfPart outer) {
            turnTo.accept(new Inspected.OfPart(
                    subject.level(),
                    outer.id(),
                    Stream.concat(outer.parts().stream(), Stream.of(part)).toList()));
        } else {
            KindRequest.send(this, host -> host.editParts(subject.kind()));
            subject.level()
                    .select(Selection.of(List.of(part)).within(subject.level().level()));
        }
    }
}
