package dev.ledge.editor.interop;

import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gathers the images of some definitions, to be kept in the {@code assets} folder of a project or a scene. */
public final class AssetBundle {
    private static final String FOLDER = "assets";

    private final Path root;
    private final Map<ImageFile, byte[]> made;
    private final Map<String, ImageFile> copies = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final SoundBundle sounds;

    /** Makes an empty bundle for the project or scene in {@code root}. */
    public AssetBundle(Path root) {
        this(root, Map.of());
    }

    /** Makes a bundle that takes the content of some images from {@code made}, since no file holds them. */
    public AssetBundle(Path root, Map<ImageFile, byte[]> made) {
        this.root = root;
        this.made = made;
        sounds = new SoundBundle(root, files, notes);
    }

    /** Reads the images and masks that pass the test, and returns definitions that refer to the copies. */
    public Definitions take(Definitions definitions, Predicate<ImageFile> wanted) {
        Map<String, Sprite> sprites = new LinkedHashMap<>(definitions.sprites());
        sprites.replaceAll((name, sprite) -> take(sprite, wanted));
        Map<String, Tileset> tilesets = new LinkedHashMap<>(definitions.tilesets());
        tilesets.replaceAll(
                (name, tileset) -> tileset.movedTo(root, image -> wanted.test(image) ? copyOf(image) : image));
        return sounds.take(definitions).withSprites(sprites).withTilesets(tilesets);
    }

    /** Keeps every copy off a path from the root, where something else is to be written. */
    public void reserve(String path) {
        if (path.toLowerCase(Locale.ROOT).startsWith(FOLDER + "/")) {
            takenNames.add(path.substring(FOLDER.length() + 1).toLowerCase(Locale.ROOT));
            sounds.reserve(path);
        }
    }

    /** The files to write, with their content. */
    public Map<Path, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }

    /** A sentence for each image that could not be read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Sprite take(Sprite sprite, Predicate<ImageFile> wanted) {
        ImageFile mask = sprite.mask();
        Sprite moved = sprite.pixels() == null && wanted.test(sprite.image())
                ? sprite.withImage(copyOf(sprite.image()))
                : sprite;
        return mask != null && wanted.test(mask) ? moved.withMask(copyOf(mask)) : moved;
    }

    /** Files in different folders name one image differently, and it is copied once. */
    private ImageFile copyOf(ImageFile image) {
        String source = image.isBuiltIn()
                ? image.name()
                : FilePaths.find(image.folder(), image.name())
                        .map(Path::toString)
                        .orElse(image.toString());
        return copies.computeIfAbsent(source, unused -> copy(image));
    }

    private ImageFile copy(ImageFile image) {
        ImageFile copy = new ImageFile(root, FOLDER + "/" + freeName(image.fileName()));
        try {
            byte[] content = made.containsKey(image) ? made.get(image) : Images.bytes(image);
            // Whatever a level names as an image is copied only if it is one, so no other file is published by mistake.
            Texture plain = Images.decode(content);
            files.put(copy.path(), content);
            if (Images.denseTwin(image, plain).isPresent()) {
                files.put(copy.dense().path(), Images.bytes(image.dense()));
            }
        } catch (IOException e) {
            notes.add("The image " + Subject.quote(image.name().replaceFirst("^\\./", "")) + " " + e.getMessage()
                    + ", so it was not copied and draws as a placeholder.");
        }
        return copy;
    }

    /** A name that every system allows and that no other image has, even where case makes no difference. */
    private String freeName(String wanted) {
        int dot = wanted.lastIndexOf('.');
        String safe = dot <= 0
                ? FileNames.safe(wanted)
                : FileNames.safe(wanted.substring(0, dot)) + "." + FileNames.safe(wanted.substring(dot + 1));
        String name = safe;
        for (int number = 2; !claim(name); number++) {
            name = safe.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1");
        }
        return name;
    }

    /** Takes a name together with that of its {@code @2x} twin, lest another image be mistaken for the twin. */
    private boolean claim(String name) {
        List<String> pair = Stream.of(name, new ImageFile(root, name).dense().name())
                .map(each -> each.toLowerCase(Locale.ROOT))
                .toList();
        return Collections.disjoint(takenNames, pair) && takenNames.addAll(pair);
    }
}
