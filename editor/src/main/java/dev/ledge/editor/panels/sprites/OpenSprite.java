package dev.ledge.editor.panels.sprites;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Coloring;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The sprite in the panel, with the frame and the clip in hand and the drag in progress. */
final class OpenSprite {
    final OpenLevel level;
    final String name;
    private final Runnable onChange;
    /** As the document has it; or last had it, since a field may commit just after the sprite has gone. */
    private Sprite stated;

    private @Nullable Sprite draft;
    private int frame;
    private String clip = "";

    OpenSprite(OpenLevel level, String name, Runnable onChange) {
        this.level = level;
        this.name = name;
        this.onChange = onChange;
        stated = requireNonNull(level.catalog().sprite(name));
    }

    /** As it is shown, a drag in progress included. */
    Sprite sprite() {
        return draft == null ? stated() : draft;
    }

    Sprite stated() {
        stated = requireNonNullElse(level.catalog().sprite(name), stated);
        return stated;
    }

    Coloring coloring() {
        return level.catalog().coloring(name, "");
    }

    /** All its frames as the level shows them; null while they are loading, or if they cannot be read. */
    @Nullable
    Texture sheet() {
        Texture sheet = level.assets().sheet(sprite(), coloring());
        return sheet == Texture.MISSING ? null : sheet;
    }

    /** Why there is no {@link #sheet}. */
    String absence() {
        // Asking for a failure waits, so only files that are known to have failed are asked about.
        return sprite().files().stream()
                .filter(file -> level.assets().texture(file) == Texture.MISSING)
                .map(file ->
                        "“" + file.name() + "” " + level.assets().failure(file).orElse("cannot be read") + ".")
                .findFirst()
                .orElse("Loading…");
    }

    /** The whole sheet, in its own pixels. */
    Box bounds() {
        Texture sheet = sheet();
        return sheet == null ? new Box(0, 0, 1, 1) : new Box(0, 0, sheet.width(), sheet.height());
    }

    int frameCount() {
        return sprite().frameCount((int) bounds().width(), (int) bounds().height());
    }

    /** Where each frame lies in the sheet. */
    IntFunction<Box> frames() {
        Sprite sprite = sprite();
        Box bounds = bounds();
        return number -> sprite.frame(number, (int) bounds.width(), (int) bounds.height());
    }

    /** Where the frame in hand lies in the sheet. */
    Box frameBox() {
        return frames().apply(frame());
    }

    /** The size of a frame at the sprite's own scale, in level pixels. */
    Vec size() {
        return new Vec(frameBox().width(), frameBox().height()).times(sprite().scale());
    }

    int frame() {
        return Math.min(frame, frameCount() - 1);
    }

    void showFrame(int number) {
        frame = Math.floorMod(number, frameCount());
        onChange.run();
    }

    /** The name of the clip in hand; empty if the sprite has none. */
    String clip() {
        Set<String> names = sprite().clips().keySet();
        return names.contains(clip) ? clip : names.stream().findFirst().orElse("");
    }

    void showClip(String picked) {
        clip = picked;
        onChange.run();
    }

    /** Shows what an edit would do, in place of any earlier draft, without making it. */
    void draft(UnaryOperator<Props> edit) {
        draft = stated().withProps(edit.apply(stated().props()));
        onChange.run();
    }

    /** Makes the draft, if there is one, into one undoable step. */
    void commit(String label) {
        Sprite drafted = draft;
        draft = null;
        if (drafted != null) {
            replace(label, drafted);
        }
    }

    /** Drops the draft. Says whether there was one. */
    boolean abandon() {
        boolean had = draft != null;
        draft = null;
        onChange.run();
        return had;
    }

    void edit(String label, UnaryOperator<Props> edit) {
        replace(label, stated().withProps(edit.apply(stated().props())));
    }

    /** Sets one described property, stating it only if it differs from the default. */
    Optional<String> set(Section section, Property<?> property, Value value) {
        edit(
                "Set sprite " + property.label().toLowerCase(Locale.ROOT),
                props -> Overrides.set(props, Props.EMPTY, section, property, value));
        return Optional.empty();
    }

    /** A built-in sprite becomes the project's when it is changed, and the paths typed for it must start from there. */
    Sprite asKept(Sprite changed) {
        return SpriteEdits.of(level).isOwn(name)
                ? changed
                : SpriteEdits.folderOf(level)
                        .map(folder -> new Sprite(changed.propsFrom(folder), folder))
                        .orElse(changed);
    }

    void replace(String label, Sprite changed) {

        if (!changed.equals(stated()) && level.catalog().sprite(name) != null) {

            SpriteEdits.edit(level, label, sprites -> sprites.with(name, asKept(changed)));
        }
    }
}
