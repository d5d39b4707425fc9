package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Edits one described property of whatever the form has before it. */
final class PropertyLine extends Line {
    private final Section section;
    private final Property<?> property;
    private final Supplier<Inspected> inspected;
    private final Field field;
    private final OverrideMarks marks;
    private final Keying keying;
    private final List<Animatable> parts;
    private final KeyButton key;

    PropertyLine(Section section, Property<?> property, Supplier<Inspected> inspected, Keying keying) {
        super(
                "property-" + String.join("-", section.pathTo(property)),
                property.label(),
                property.help() + (property.unit().isEmpty() ? "" : " In " + property.unit() + "."));
        this.section = section;
        this.property = property;
        this.inspected = inspected;
        field = property == ObjectProperties.CLIP ? Fields.choice(this, this::clips) : Fields.of(property, this);
        marks = new OverrideMarks(
                this,
                inspected,
                section.pathTo(property),
                () -> inspected
                        .get()
                        .edit(
                                "Reset " + words(),
                                owner -> Overrides.reset(owner.own(), owner.inherited(), section, property)));
        this.keying = keying;
        parts = Animatable.partsOf(section, property);
        key = new KeyButton(words(), () -> keying.toggle(inspected.get(), parts));
        key.setId("key-" + String.join("-", section.pathTo(property)));
        key.setVisible(keying.covers(inspected.get(), parts));
        if (property.type() == PropertyType.OBJECT) {
            Button pick = Icons.button(
                    Feather.CROSSHAIR,
                    "Pick an object by clicking it",
                    () -> KindRequest.send(this, host -> host.pickObject(id -> change(old -> Value.of(id)))));
            pick.setId("pick-" + getId());
            arrange(field, pick, marks.buttons(), key);
        } else {
            arrange(field, marks.buttons(), key);
        }
    }

    /** Shows the owners' values, or hides the line if the property has no effect on any of them. */
    void show(List<Inspected.Owner> owners, List<Props> resolved) {
        Catalog catalog = inspected.get().level().catalog();
        Nodes.setShown(this, resolved.stream().anyMatch(values -> property.isRelevant(values, catalog)));
        field.show().accept(resolved.stream().map(property::value).distinct().toList(), catalog);
        boolean placing = inspected.get() instanceof Inspected.OfObjects
                && (property == ObjectProperties.X || property == ObjectProperties.Y || property == Nesting.PARENT);
        marks.show(!placing
                && owners.stream().anyMatch(owner -> section.in(owner.own()).has(property.name()))
                && inspected.get().inherits());
        key.show(keying.state(inspected.get(), isVisible() ? parts : List.of()));
    }

    @Override
    public boolean change(UnaryOperator<Value> change) {
        Function<Inspected.Owner, Value> wanted = owner -> change.apply(property.value(section.in(owner.resolved())));
        Optional<String> objection = inspected.get().owners().stream()
                .map(wanted)
                .flatMap(value ->
                        objection(property, value, inspected.get().level().catalog()).stream())
                .findFirst();
        if (objection.isPresent()) {
            return refuse(objection.get());
        }
        if (keying.record(inspected.get(), parts, change)) {
            return true;
        }
        return inspected
                .get()
                .edit(
                        "Set " + words(),
                        owner -> Overrides.set(owner.own(), owner.inherited(), section, property, wanted.apply(owner)))
                .map(this::refuse)
                .orElse(true);
    }

    /** Why a property cannot have a value that was typed, as a sentence. */
    static Optional<String> objection(Property<?> property, Value value, Catalog catalog) {
        if (property.type() == PropertyType.COLOR
                && value instanceof Value.Text text
                && text.value().startsWith("@")
                && catalog.color(text.value()) == null) {
            return Optional.of("The level's palette has no swatch " + text.value() + ".");
        }
        return ValueLine.objection(property, value);
    }

    /** The clips of the sprites that the owners show. */
    private List<String> clips(Catalog catalog) {
        return Fields.orNone(inspected.get().sample().owners().stream()
                .flatMap(owner -> Stream.ofNullable(catalog.sprite(ObjectProperties.SPRITE.get(owner.resolved()))))
                .flatMap(sprite -> sprite.clips().keySet().stream())
                .distinct()
                .toList());
    }

    private String words() {
        return property.label().toLowerCase(Locale.ROOT);
    }
}
