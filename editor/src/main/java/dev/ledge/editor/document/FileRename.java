package dev.ledge.editor.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Comments;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Presentation;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives one of a project's files another name, along with whatever refers to it: the start level, the icon, sprites, tilesets,
 * sounds, rules and custom properties.
 * It is no edit. It changes the files at once and then the open levels, whose unsaved edits stay unsaved.
 *
 * @param titles for a level, what it is called before and after; null for any other file
 */
public record FileRename(
        ProjectFolder project, Path from, Path to, @Nullable Titles titles) {
    /** The name that a level states, before and after. */
    public record Titles(String before, String after) {}

    /** The rename that takes this one back. */
    public FileRename reversed() {
        return new FileRename(project, to, from, titles == null ? null : new Titles(titles.after, titles.before));
    }

    /**
     * Changes the files: all of them or, if one cannot be written, none. Call it off the JavaFX thread.
     *
     * @return why each of the levels that may still use the old name could not be read
     */
    public List<Problem> write() throws LedgeException {
        Loader loader = new Loader(Behaviours.SCHEMA);
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        ProjectFile owner = loader.project(JsonFile.read(project.projectFile()));
        Map<Path, String> texts = new LinkedHashMap<>();
        List<Problem> unreadable = new ArrayList<>();
        if (!Step.sameFile(owner.project(), inProject(owner.project()))) {
            texts.put(project.projectFile(), form.text(inProject(owner.project()), project.folder()));
        }
        for (Path file : levelFiles()) {
            try {
                Level level = loader.level(JsonFile.read(file), owner).level();
                Level changed = changeTo(file, level).apply(level);
                if (!changed.equals(level)) {
                    texts.put(file.equals(from) ? to : file, form.text(changed, requireNonNull(file.getParent())));
                }
            } catch (LedgeException e) {
                unreadable.add(e.problems().get(0));
            }
        }
        for (Path file : texts.keySet()) {
            Comments.protect(file.equals(to) ? from : file);
        }
        moveAndWrite(texts);
        return unreadable;
    }

    /** Brings the project's open levels into line with the files. */
    public void follow(Workspace workspace) {
        List<OpenLevel> levels = workspace.levels().stream()
                .filter(level -> project.projectFile().equals(level.owner.file))
                .toList();
        levels.stream().findFirst().ifPresent(level -> level.projectFileChanged(this::inProject));
        for (OpenLevel level : levels) {
            level.file()
                    .ifPresent(
                            file -> level.fileChanged(file.equals(from) ? to : file, changeTo(file, level.stored())));
        }
    }

    private List<Path> levelFiles() throws LedgeException {
        Stream<Path> listed = project.list().stream()
                .filter(item -> item.sort() == ProjectFolder.Sort.LEVEL)
                .map(ProjectFolder.Item::path);
        return Stream.concat(listed, Stream.of(from).filter(own -> titles != null))
                .distinct()
                .toList();
    }

    private void moveAndWrite(Map<Path, String> texts) throws LedgeException {
        Map<Path, Path> moved = new LinkedHashMap<>();
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        texts.forEach((file, text) -> contents.put(file, text.getBytes(UTF_8)));
        try {
            ProjectFolder.move(from, to);
            moved.put(to, from);
            if (titles == null && Files.exists(twinOf(from))) {
                ProjectFolder.move(twinOf(from), twinOf(to));
                moved.put(twinOf(to), twinOf(from));
            }
            AtomicFile.writeAll(contents);
        } catch (LedgeException e) {
            for (Map.Entry<Path, Path> back : moved.entrySet()) {
                ProjectFolder.move(back.getKey(), back.getValue());
            }
            throw e;
        }
    }

    private static Path twinOf(Path image) {
        return new ImageFile(
                        requireNonNull(image.getParent()), image.getFileName().toString())
                .dense()
                .path();
    }

    private Project inProject(Project before) {
        Project started =
                project.namesAsStart(before, from) && !from.equals(to) ? project.startingWith(before, to) : before;
        Props props = links().follow(started.props());
        if (Presentation.iconOf(props, project.folder())
                .filter(icon -> isFile(icon, from))
                .isPresent()) {
            props = props.withAt(Presentation.GAME.pathTo(Presentation.ICON), Value.of(project.nameOf(to)));
        }
        return new Project(props, inDefinitions(before.definitions()), before.levels());
    }

    private FileLinks links() {
        return new FileLinks(project.nameOf(from), project.nameOf(to));
    }

    /** The change to a level. Its objects are searched only once, since the change is made to every step of its history. */
    private UnaryOperator<Level> changeTo(Path file, Level current) {
        FileLinks links = links();
        Set<String> linked = current.objects()
                .filter(object -> !links.follow(object.props()).equals(object.props()))
                .map(LevelObject::id)
                .collect(Collectors.toSet());
        return level -> {
            Props props = links.follow(level.props());
            if (titles != null && file.equals(from)) {
                props = titles.after.isEmpty() ? props.without(Level.NAME.name()) : Level.NAME.set(props, titles.after);
            }
            Level changed = level.withProps(props).withDefinitions(inDefinitions(level.definitions()));
            for (ObjectLayer layer : level.objectLayers()) {
                changed = changed.withLayer(layer.withObjects(layer.objects()
                        .with(linked.stream()
                                .map(layer.objects()::find)
                                .filter(Objects::nonNull)
                                .map(object -> object.withProps(links.follow(object.props())))
                                .toList())));
            }
            return changed;
        };
    }

    private Definitions inDefinitions(Definitions before) {
        Map<String, Props> kinds = new LinkedHashMap<>(before.kinds());
        FileLinks links = links();
        kinds.replaceAll((name, kind) -> links.follow(kind));
        Definitions definitions = kinds.equals(before.kinds()) ? before : before.withKinds(kinds);
        if (usersOf(from, definitions).isEmpty()) {
            return definitions;
        }
        Map<String, Sound> sounds = new LinkedHashMap<>(definitions.sounds());
        sounds.replaceAll((name, sound) -> sound.file().equals(Optional.of(from))
                ? sound.withProps(Sound.FILE.set(sound.props(), nameFrom(sound.folder())))
                : sound);
        Map<String, Sprite> sprites = new LinkedHashMap<>(definitions.sprites());
        sprites.replaceAll((name, sprite) -> {
            Sprite renamed = isFile(sprite.image(), from) ? sprite.withImage(moved(sprite.image())) : sprite;
            ImageFile mask = sprite.mask();
            return mask != null && isFile(mask, from) ? renamed.withMask(moved(mask)) : renamed;
        });
        Map<String, Tileset> tilesets = new LinkedHashMap<>(definitions.tilesets());
        tilesets.replaceAll((name, tileset) -> tileset.movedTo(tileset.folder(), this::moved));
        return definitions.withSprites(sprites).withTilesets(tilesets).withSounds(sounds);
    }

    private ImageFile moved(ImageFile image) {
        return isFile(image, from) ? new ImageFile(image.folder(), nameFrom(image.folder())) : image;
    }

    private String nameFrom(Path folder) {
        return new ImageFile(project.folder(), project.nameOf(to)).nameFrom(folder);
    }

    /** The names of the sprites, tilesets and sounds that come from a file. */
    public static List<String> usersOf(Path file, Definitions definitions) {
        Predicate<Sprite> uses = sprite -> sprite.files().stream().anyMatch(image -> isFile(image, file));
        return Stream.of(
                        namesOf(definitions.sprites(), uses),
                        namesOf(
                                definitions.tilesets(),
                                tileset -> tileset.pictures().stream().anyMatch(uses)),
                        namesOf(definitions.sounds(), sound -> sound.file().equals(Optional.of(file))))
                .flatMap(names -> names)
                .toList();
    }

    private static <T> Stream<String> namesOf(Map<String, T> named, Predicate<T> test) {
        return named.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey);
    }

    private static boolean isFile(ImageFile image, Path file) {
        try {
            return !image.isBuiltIn() && image.path().equals(file);
        } catch (InvalidPathException namesNoFile) {
            return false;
        }
    }
}
