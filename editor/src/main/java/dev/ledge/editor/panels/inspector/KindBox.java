package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;

/** A kind's name and what it extends. */
final class KindBox extends Block {

    private final Supplier<Inspected> inspected;
    private final Line nameLine = new Line("kind-name", "Name", "What objects and programs know it by.") {
        @Override
        public boolean change(UnaryOperator<Value> change) {
            String kind = inspected.get().kind();
            String wanted = Fields.textOf(change.apply(Value.of(kind)));
            Optional<String> objection = Kinds.of(inspected.get().level()).objectionToName(wanted);
            if (objection.isEmpty()) {
                KindRequest.send(this, host -> host.renameTo(kind, wanted));
            }
            return wanted.equals(kind) || objection.map(this::refuse).orElse(true);
        }
    };
    private final Line parentLine = new Line("kind-extends", "Extends", ObjectProperties.EXTENDS.help()) {
        @Override
        public boolean change(UnaryOperator<Value> change) {
            String parent = Fields.textOf(change.apply(Value.of("")));
            Optional<String> objection = inspected
                    .get()
                    .edit(
                            "Set parent",
                            owner -> parent.isEmpty()
                                    ? owner.own().without(ObjectProperties.EXTENDS.name())
                                    : ObjectProperties.EXTENDS.set(owner.own(), parent));
            if (objection.isPresent()) {
                // The list must go back to what holds, once it has finished with this choice.
                Platform.runLater(() -> show(inspected.get().owners()));
            }
            return objection.map(this::refuse).orElse(true);
        }
    };
    private final Field name = Fields.text(nameLine);
    private final Field parent = Fields.choice(parentLine, this::possibleParents);

    KindBox(Supplier<Inspected> inspected) {
        this.inspected = inspected;
        getStyleClass().add("section-rows");
        nameLine.arrange(name);
        parentLine.arrange(parent);
        getChildren().addAll(nameLine, parentLine);
    }

    @Override
    List<Line> lines() {
        return List.of(nameLine, parentLine);
    }

    @Override
    void show(List<Inspected.Owner> owners) {
        OpenLevel level = inspected.get().level();
        String kind = inspected.get().kind();
        Nodes.setShown(this, !Kinds.of(level).changesNamesake(kind));
        name.show().accept(List.of(Value.of(kind)), level.catalog());
        parent.show()
                .accept(
                        owners.stream()
                                .map(owner -> ObjectProperties.EXTENDS.value(owner.own()))
                                .toList(),
                        level.catalog());
    }

    private List<String> possibleParents(Catalog catalog) {
        return Stream.concat(
                        Stream.of(Fields.NONE),
                        catalog.definitions().kinds().keySet().stream()
                                .filter(kind -> !kind.equals(inspected.get().kind()))
                                .sorted())
                .toList();
    }
}
