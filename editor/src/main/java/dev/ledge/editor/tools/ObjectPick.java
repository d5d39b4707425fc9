package dev.ledge.editor.tools;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.render.Placed;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Takes one click on an object, or on a part of one, and leaves the selection as it is. */
public record ObjectPick(Consumer<String> picked) implements Tool {
    @Override
    public String hint(OpenLevel level) {
        return "Click the object to refer to. Alt takes a whole object in place of its part. Esc or a right click cancels.";
    }

    @Override
    public Drag press(OpenLevel level, Pointer first) {
        return new HeldClick(
                first,
                (at, overlay) -> paint(level, at, overlay),
                at -> under(level, at).map(LevelObject::id).ifPresent(picked));
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        Optional.ofNullable(pointer).flatMap(at -> under(level, at)).ifPresent(object -> {
            Box box = level.catalog().box(object);
            overlay.band(box);
            overlay.caption(box, Ids.isFresh(object.id(), object.kind()) ? Names.label(object.kind()) : object.id());
        });
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    private static Optional<LevelObject> under(OpenLevel level, Pointer pointer) {
        Catalog catalog = level.catalog();
        return Picker.under(level, pointer).stream()
                .findFirst()
                .map(Placed::object)
                .map(whole -> pointer.reachesLower()
                        ? whole
                        : Parts.expand(catalog, whole).stream()
                                .filter(part -> catalog.box(part).contains(pointer.at()))
                                .reduce((back, front) -> front)
                                .orElse(whole));
    }
}
