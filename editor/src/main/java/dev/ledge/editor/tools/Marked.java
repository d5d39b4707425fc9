package dev.ledge.editor.tools;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A selected object that a gizmo draws marks for, with its properties resolved. */
record Marked(OpenLevel level, LevelObject object, Props inherited) {
    /** More selected objects than this get no marks: they would hide the level. */
    private static final int MOST = 16;

    /** How near the mouse must be to a mark, in screen pixels. */
    private static final double GRIP = 7;

    /** The selected objects that the tools may touch, as they are shown. */
    static List<Marked> in(OpenLevel level) {
        if (level.selection().objects().size() > MOST) {
            return List.of();
        }
        return Picker.editable(level).stream()
                .map(object -> level.scene().object(object.id()))
                .filter(Objects::nonNull)
                .map(object -> new Marked(
                        level,
                        object,
                        Groups.inherited(level.catalog(), level.scene().props(), object)))
                .toList();
    }

    Props props() {
        return object.props().over(inherited);
    }

    Box box() {
        return ObjectProperties.box(props());
    }

    /** The object's own properties with one of them changed. */
    <T> Props with(Props own, Section section, Property<T> property, T value) {
        return Overrides.set(own, inherited, section, property, property.value(property.set(Props.EMPTY, value)));
    }

    UnaryOperator<Level> edit(UnaryOperator<Props> change) {
        return before ->
                ObjectEdits.update(before, List.of(object.id()), old -> old.withProps(change.apply(old.props())));
    }

    /** A drag that shows a change as it goes, and makes it one step. A mere click makes it only if {@code onClick}. */
    Drag drag(String label, Pointer pressed, boolean onClick, Function<Pointer, UnaryOperator<Props>> change) {
        return new EditDrag(level, label, pressed, onClick, pointer -> edit(change.apply(pointer)));
    }

    static boolean isAt(Pointer pointer, Vec mark) {
        return pointer.at().distanceTo(mark) <= pointer.reach(GRIP);
    }
}
