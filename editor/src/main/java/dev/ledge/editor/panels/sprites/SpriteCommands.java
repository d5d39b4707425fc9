package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.PixelFrames;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.tools.Picker;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** What can be done to a sprite as a whole. */
final class SpriteCommands {
    private final SpriteFiles files;
    private final Consumer<String> show;

    /** Makes commands that turn the panel to a sprite through {@code show}. */
    SpriteCommands(SpriteFiles files, Consumer<String> show) {
        this.files = files;
        this.show = show;
    }

    void create(OpenLevel level) {
        Path folder = SpriteEdits.folderOf(level).orElse(Path.of("").toAbsolutePath());
        add(level, "New pixel sprite", "sprite", new Sprite(PixelFrames.blank(level.catalog()), folder));
    }

    void duplicate(OpenSprite open) {
        Sprite sprite = open.stated();
        Path folder = SpriteEdits.folderOf(open.level).orElse(sprite.image().folder());
        add(open.level, "Duplicate sprite", open.name, new Sprite(sprite.propsFrom(folder), folder));
    }

    /** Starts to rename it; or says why not. */
    Optional<String> rename(OpenSprite open, String to) {
        if (to.equals(open.name)) {
            return Optional.empty();
        }
        if (!SpriteEdits.of(open.level).isOwn(open.name)) {
            return Optional.of("A built-in sprite keeps its name. Duplicate it for one of your own.");
        }
        if (to.isEmpty() || SpriteEdits.of(open.level).isTaken(to)) {
            return Optional.of(to.isEmpty() ? "A name cannot be empty." : "Another sprite has this name.");
        }
        files.rename(open.level, open.name, to, () -> show.accept(to));
        return Optional.empty();
    }

    void delete(OpenSprite open) {
        String uses = SpriteEdits.of(open.level).usesOf(open.name);
        SpriteEdits.edit(open.level, "Delete sprite", sprites -> sprites.without(open.name));
        if (!uses.isEmpty() && open.level.catalog().sprite(open.name) == null) {
            files.warn(
                    "Deleted “" + open.name + "”, which is still in use",
                    "It is named by " + uses + ". Undo brings it back.");
        }
    }

    void chooseImage(OpenSprite open) {
        files.chooseImage(open.level, "Choose the image of “" + open.name + "”", image -> {
            Sprite sprite = open.stated();
            open.replace(
                    "Set sprite image",
                    sprite.withProps(sprite.props().without(Sprite.PIXELS.name(), Sprite.COLORS.name()))
                            .withImage(image));
        });
    }

    void chooseMask(OpenSprite open) {
        files.chooseImage(
                open.level,
                "Choose an alpha mask for “" + open.name + "”",
                mask -> open.replace("Set sprite alpha mask", open.stated().withMask(mask)));
    }

    /** Turns an image into rows of indices. */
    void convert(OpenSprite open) {
        Texture picture = open.level.assets().texture(open.stated().image());
        Optional<String> objection = picture == null || picture == Texture.MISSING
                ? Optional.of(open.absence())
                : PixelFrames.objection(picture);
        if (picture == null || objection.isPresent()) {
            files.warn("“" + open.name + "” cannot become a pixel sprite", objection.orElse(""));
            return;
        }
        // Under a swap, it is the palette that the art is painted in whose swatches it has.
        Catalog catalog = open.level.catalog();
        String painted = PaletteSwap.FROM.get(
                PaletteSwap.SECTION.in(catalog.definitions().palettes().getOrDefault(catalog.palette(), Props.EMPTY)));
        Catalog linked =
                catalog.following(Level.PALETTE.set(Props.EMPTY, painted.isEmpty() ? catalog.palette() : painted));
        open.edit("Turn sprite into pixels", props -> PixelFrames.indexed(props, picture, linked));
    }

    void savePng(OpenSprite open) {
        Texture sheet = open.sheet();
        if (sheet != null) {
            files.savePng(open.level, open.name, sheet);
        }
    }

    void place(OpenSprite open) {
        files.place(open.level, open.name, open.size());
    }

    /** Gives it to the selected objects, or to the selected backdrop. */
    void assign(OpenSprite open) {
        OpenLevel level = open.level;
        Value name = Value.of(open.name);
        String layer = level.selection().layer();
        level.edit(
                "Set sprite",
                before -> layer != null
                        ? LayerEdits.update(before, layer, props -> ImageLayer.SPRITE.set(props, open.name))
                        : ObjectEdits.update(
                                before,
                                Picker.editable(level).stream()
                                        .map(LevelObject::id)
                                        .toList(),
                                object -> object.withProps(Overrides.set(
                                        object.props(),
                                        level.catalog().kind(object.kind()),
                                        ObjectProperties.LOOK,
                                        ObjectProperties.SPRITE,
                                        name))));
    }

    static boolean canAssign(OpenLevel level) {
        String layer = level.selection().layer();
        return layer == null ? !Picker.editable(level).isEmpty() : level.level().layer(layer) instanceof ImageLayer;
    }

    /** Adds a kind to the Library and takes it up for placing. */
    void makeKind(OpenSprite open) {
        String kind = SpriteEdits.of(open.level).freeKindName(open.name);
        SpriteEdits.edit(
                open.level,
                "Make kind",
                sprites -> sprites.withKind(
                        kind, open.name, open.size(), open.stated().tiles()));
        files.takeUp(kind);
    }

    private void add(OpenLevel level, String label, String wanted, Sprite sprite) {
        String name = SpriteEdits.of(level).freeName(wanted);
        SpriteEdits.edit(level, label, sprites -> sprites.with(name, sprite));
        show.accept(name);
    }
}
