package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Sheet;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes the sprites that tile objects and image layers show. */
final class SpriteMaker {

    private final Draft draft;
    private final Intake intake;
    private final Map<GidTable.Found, Props> looks = new HashMap<>();
    private final Map<List<Object>, ImageFile> recoloured = new HashMap<>();

    SpriteMaker(Draft draft) {
        this.draft = draft;
        intake = draft.intake();
    }

    /** The name of a sprite for the picture of an image layer. */
    String backdrop(ImageFile image, Node layer, Rgba tint) throws LedgeException {
        return draft.addSprite(stem(image), recoloured(image, layer, tint), Props.EMPTY);
    }

    /** The sprite, and the frame, with which an object shows a tile. */
    Props lookOf(GidTable.Found tile) throws LedgeException {
        Props look = looks.get(tile);
        if (look == null) {
            look = make(tile.tileset(), tile.id());
            looks.put(tile, look);
        }
        return look;
    }

    private Props make(TiledTileset tileset, int id) throws LedgeException {
        TiledTileset.Entry entry = tileset.entry(id).orElse(null);
        List<TiledTileset.Frame> frames = entry == null
                ? List.of()
                : entry.frames().stream()
                        .filter(frame -> tileset.number(frame.id()) >= 0)
                        .toList();
        ImageFile sheet = tileset.sheet();
        Vec size = tileset.sizeOf(id);
        Props sprite = Sprite.FRAME_HEIGHT.set(Sprite.FRAME_WIDTH.set(Props.EMPTY, (int) size.x()), (int) size.y());
        List<Integer> numbers = frames.stream().map(TiledTileset.Frame::id).toList();
        String name;
        if (sheet == null) {
            ImageFile picture = pictureOf(tileset, id);
            name = stem(picture);
            sprite =
                    Sprite.IMAGE.set(sprite, (frames.isEmpty() ? picture : strip(name, tileset, numbers, size)).name());
            numbers = IntStream.range(0, frames.size()).boxed().toList();
        } else {
            name = entry == null || (frames.isEmpty() && entry.collision().isEmpty())
                    ? tileset.name()
                    : tileset.name() + "-" + id;
            sprite = Sprite.IMAGE.set(
                    sprite, recoloured(sheet, tileset.source(), Rgba.WHITE).name());
            sprite = Stating.unlessUsual(
                    Sprite.SPACING,
                    Stating.unlessUsual(Sprite.MARGIN, sprite, tileset.gap("margin")),
                    tileset.gap("spacing"));
        }
        if (!frames.isEmpty()) {
            sprite = sprite.withAt(
                    List.of(Sprite.CLIPS, "idle"),
                    Clip.TIMES.set(
                            Clip.FRAMES.set(Props.EMPTY, numbers),
                            frames.stream().map(TiledTileset.Frame::seconds).toList()));
        }
        if (entry != null && !entry.collision().isEmpty()) {
            Box share = entry.collision().bounds();
            Box body = new Box(
                    share.x() * size.x(), share.y() * size.y(), share.width() * size.x(), share.height() * size.y());
            sprite = sprite.withAt(Sprite.COLLISION.path(), Sheet.strips(body, size));
        }
        Props look = ObjectProperties.SPRITE.set(Props.EMPTY, draft.addSprite(name, sprite));
        return sheet == null || !frames.isEmpty() ? look : ObjectProperties.FRAME.set(look, id);
    }

    /** A sprite's frames lie in one image, so those of a collection are put side by side, each stretched to the first's size. */
    private ImageFile strip(String name, TiledTileset tileset, List<Integer> ids, Vec size) throws LedgeException {
        int width = (int) size.x();
        int height = (int) size.y();
        intake.allowance().spendPicture((long) width * ids.size(), height, tileset.source());
        List<Texture> frames = new ArrayList<>();
        for (int id : ids) {
            Optional<Texture> picture = intake.picture(pictureOf(tileset, id), tileset.source());
            frames.add(resized(picture.orElse(Texture.MISSING), width, height));
        }
        return intake.make(
                name + "-frames",
                Texture.of(
                        width * frames.size(),
                        height,
                        (x, y) -> frames.get(x / width).argb(x % width, y)));
    }

    /** Sprites have no transparent colour and backdrops no tint, so these go into a copy of the image. */
    private ImageFile recoloured(ImageFile image, Node owner, Rgba tint) throws LedgeException {
        Optional<Rgba> clear = TiledColors.read(owner.get("transparentcolor"));
        if (clear.isEmpty() && tint.equals(Rgba.WHITE)) {
            return image;
        }
        List<Object> key = List.of(image, clear, tint);
        ImageFile copy = recoloured.get(key);
        if (copy == null) {
            copy = recolouredCopy(image, clear, tint, owner);
            recoloured.put(key, copy);
        }
        return copy;
    }

    private ImageFile recolouredCopy(ImageFile image, Optional<Rgba> clear, Rgba tint, Node at) throws LedgeException {
        Optional<ImageFile> copy = intake.orderCopy(
                image,
                picture -> clear.map(color -> keyed(picture, color))
                        .orElse(picture)
                        .tinted(tint),
                at);
        if (copy.isEmpty()) {
            intake.losses()
                    .add(
                            "These images have more pixels than 4,096 by 4,096, and lost their tint and transparent colour",
                            image.fileName());
        }
        return copy.orElse(image);
    }

    private static ImageFile pictureOf(TiledTileset collection, int id) {
        return collection.entry(id).map(TiledTileset.Entry::picture).orElseThrow();
    }

    private static String stem(ImageFile image) {
        return FileNames.stem(image.path());
    }

    /** The picture with one colour made clear. */
    private static Texture keyed(Texture picture, Rgba clear) {
        return Texture.of(
                picture.width(),
                picture.height(),
                (x, y) -> picture.argb(x, y) == clear.argb() ? 0 : picture.argb(x, y));
    }

    /** The picture at another size, by its nearest pixels. */
    private static Texture resized(Texture picture, int width, int height) {
        return Texture.of(
                width,
                height,
                (x, y) -> picture.argb(
                        (int) ((x + 0.5) * picture.width() / width), (int) ((y + 0.5) * picture.height() / height)));
    }
}
