package dev.ledge.editor.interop.phaser;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Templates;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tutorial game's images near a level's file, and stands in built-in art for those that are not there. */
final class TutorialArt {
    /** The image of the platforms that a designer adds. */
    static final String DEFAULT_PLATFORM = "grass:4x1";

    /** The image of a platform that names none. */
    static final String GROUND = "ground";

    private static final String BACKGROUND = "background";
    private static final double TILE = 42;
    private static final Pattern GRASS = Pattern.compile("grass:([1-9]\\d{0,3})x([1-9]\\d{0,3})");
    private static final List<String> FOLDERS = List.of("../images", "images", ".");

    private final Path folder;
    private final Map<String, Sprite> sprites = new LinkedHashMap<>();
    private final Set<String> absent = new LinkedHashSet<>();

    TutorialArt(Path folder) {
        this.folder = folder;
    }

    Map<String, Sprite> sprites() {
        return sprites;
    }

    /** The names of the image files that were looked for in vain. */
    Set<String> absent() {
        return absent;
    }

    /** Puts the tutorial's own image of a piece, if it is at hand, in the place of the built-in sprite. */
    void defineSpriteOf(Piece piece) {
        Props sheet = Sprite.FRAME_WIDTH.set(Props.EMPTY, (int) piece.width);
        switch (piece) {
            case DECORATION -> define("decor", "decor", sheet);
            case DOOR ->
                define(
                        "door",
                        "door",
                        clip("open", 1, 1).over(clip("closed", 1, 0)).over(sheet));
            case COIN ->
                define("coin", "coin_animated", clip("idle", 6, 0, 1, 2, 1).over(sheet));
            case KEY -> define("key", "key", sheet);
            case SPIDER ->
                define(
                        "enemy",
                        "spider",
                        clip("hurt", 12, 4, 3, 3, 3)
                                .over(clip("run", 8, 0, 1, 2))
                                .over(sheet));
            case HERO ->
                define(
                        "hero",
                        "hero",
                        Stream.of(
                                        clip("idle", 1, 0),
                                        clip("run", 8, 1, 2),
                                        clip("jump", 1, 3),
                                        clip("fall", 1, 4),
                                        clip("hurt", 12, 5, 6))
                                .reduce(sheet, (sprite, clip) -> clip.over(sprite)));
            case PLATFORM -> platform(DEFAULT_PLATFORM);
        }
    }

    /** The backdrop: the tutorial's own if it is at hand. */
    List<Layer> backdrops() {
        define(BACKGROUND, BACKGROUND, Props.EMPTY);
        Props layer = ImageLayer.SPRITE.set(Layer.NAME.set(Props.EMPTY, "Background"), BACKGROUND);
        return sprites.containsKey(BACKGROUND) ? List.of(new ImageLayer(BACKGROUND, layer)) : Templates.backdrops();
    }

    /**
     * Defines the sprite of a platform's image. It is defined even with no image at hand, since its name and size are
     * what an export gives back.
     *
     * @return the sprite's name
     */
    String platform(String image) {
        // A platform's image must not take the place of the hero's or the coin's.
        boolean reserved =
                image.equals(BACKGROUND) || BuiltIns.DEFINITIONS.sprites().containsKey(image);
        String name = reserved ? "platform:" + image : image;
        sprites.computeIfAbsent(name, unused -> {
            Found found = find(image.replace(':', '_'));
            Vec size = found == null ? nominalSize(image) : found.size();
            Props original =
                    Props.EMPTY.with("image", image).with("width", size.x()).with("height", size.y());
            Sprite art = found == null
                    ? requireNonNull(BuiltIns.DEFINITIONS.sprites().get("terrain"))
                    : new Sprite(Sprite.FIT.set(Props.EMPTY, "tile"), folder).withImage(found.file());
            return new Sprite(art.props().with(Piece.ORIGINAL, original), folder);
        });
        return name;
    }

    /** The size of a platform that states none, going by its image's name alone. */
    static Vec nominalSize(String image) {
        Matcher grass = GRASS.matcher(image);
        if (grass.matches()) {
            return new Vec(Integer.parseInt(grass.group(1)), Integer.parseInt(grass.group(2))).times(TILE);
        }
        return image.equals(GROUND) ? new Vec(966, 84) : new Vec(TILE, TILE);
    }

    /** The tutorial's image that is nearest to this size. */
    static String nearestImage(Box platform) {
        return Stream.of(GROUND, "grass:8x1", "grass:6x1", "grass:4x1", "grass:2x1", "grass:1x1")
                .min(Comparator.comparingDouble(
                        image -> Math.abs(nominalSize(image).x() - platform.width())))
                .orElseThrow();
    }

    private record Found(ImageFile file, Vec size) {}

    private void define(String name, String image, Props props) {
        Found found = find(image);
        if (found != null) {
            sprites.put(name, new Sprite(props, folder).withImage(found.file()));
        }
    }

    private @Nullable Found find(String image) {
        // A name with a folder in it is not one of the tutorial's, and must not lead elsewhere on the disk.
        for (String place : image.matches("[^/\\\\]+") ? FOLDERS : List.<String>of()) {
            String name = place + "/" + image + ".png";
            ImageFile file =
                    new ImageFile(folder, FilePaths.spelling(folder, name).orElse(name));
            Vec size = sizeOf(file);
            if (size != null) {
                return new Found(file, size);
            }
        }
        absent.add(image + ".png");
        return null;
    }

    private static @Nullable Vec sizeOf(ImageFile file) {
        try {
            Texture texture = Images.read(file);
            return new Vec(texture.width(), texture.height());
        } catch (IOException unusable) {
            return null;
        }
    }

    /** A sprite's definition that states only this clip. */
    private static Props clip(String name, double fps, Integer... frames) {
        Props clip = Clip.FRAMES.set(Props.EMPTY, List.of(frames));
        return Props.EMPTY.withAt(List.of(Sprite.CLIPS, name), frames.length > 1 ? Clip.FPS.set(clip, fps) : clip);
    }
}
