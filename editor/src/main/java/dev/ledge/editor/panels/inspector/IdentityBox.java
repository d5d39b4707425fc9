package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.kinds.ObjectRenaming;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The id and the kind of the selected objects, which are not properties. */
final class IdentityBox extends Block {
    private final Supplier<Inspected.OfObjects> inspected;
    private final Line idLine = new Line("property-id", "Id", "The name by which timelines and programs refer to it.") {
        @Override
        public boolean change(UnaryOperator<Value> change) {
            Inspected.OfObjects objects = inspected.get();
            String id = objects.ids().iterator().next();
            String wanted = ((Value.Text) change.apply(Value.of(id))).value();
            Catalog catalog = objects.level().catalog();
            Optional<String> objection =
                    ObjectRenaming.objection(objects.level().level(), catalog, id, wanted);
            if (objection.isPresent()) {
                return refuse(objection.get());
            }
            Selection selection = objects.level().selection();
            objects.level()
                    .edit(
                            "Rename object",
                            before -> ObjectRenaming.rename(before, catalog, id, wanted),
                            selection.objects().equals(objects.ids()) ? Selection.of(List.of(wanted)) : selection);
            return true;
        }
    };
    private final Line kindLine =
            new Line("property-kind", "Kind", "Where it gets whatever it does not state itself.") {
                @Override
                public boolean change(UnaryOperator<Value> change) {
                    Inspected.OfObjects objects = inspected.get();
                    objects.level()
                            .edit(
                                    "Change kind",
                                    before -> ObjectEdits.update(
                                            before,
                                            objects.ids(),
                                            object -> new LevelObject(
                                                    object.id(),
                                                    ((Value.Text) change.apply(Value.of(object.kind()))).value(),
                                                    object.props())));
                    return true;
                }
            };
    private final Field id = Fields.text(idLine);
    private final Field kind = Fields.choice(
            kindLine, catalog -> List.copyOf(catalog.definitions().kinds().keySet()));

    private final OverridesLine overrides;
    private final Button edit;
    private final Supplier<List<LevelObject>> sample;

    IdentityBox(Supplier<Inspected.OfObjects> inspected, Supplier<List<LevelObject>> sample) {
        this.sample = sample;
        this.inspected = inspected;
        getStyleClass().add("section-rows");
        idLine.arrange(id);
        edit = Icons.button(
                "inspect-kind",
                Feather.EDIT_2,
                "Edit the kind, for all its objects",
                () -> KindRequest.send(
                        this, host -> host.inspect(inspected.get().kind())));
        edit.setFocusTraversable(true);
        kindLine.arrange(kind, edit);
        overrides = new OverridesLine(inspected);
        getChildren().addAll(idLine, kindLine, overrides);
    }

    @Override
    List<Line> lines() {
        return List.of(idLine);
    }

    @Override
    void show(List<Inspected.Owner> owners) {
        List<LevelObject> objects = sample.get();
        Catalog catalog = inspected.get().level().catalog();
        Nodes.setShown(idLine, inspected.get().ids().size() == 1);
        overrides.show(objects);
        edit.setDisable(objects.stream().map(LevelObject::kind).distinct().count() != 1);
        id.show()
                .accept(
                        objects.stream()
                                .limit(1)
                                .map(object -> Value.of(object.id()))
                                .toList(),
                        catalog);
        kind.show()
                .accept(
                        objects.stream()
                                .map(LevelObject::kind)
                                .distinct()
                                .map(Value::of)
                                .toList(),
                        catalog);
    }
}
