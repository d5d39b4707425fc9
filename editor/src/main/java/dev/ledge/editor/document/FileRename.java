package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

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
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives one of a project's files another name, along with whatever refers to it: the start level, sprites and tilesets.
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
        for (Path file : levelsConcerned()) {
            try {
                Level level = loader.level(JsonFile.read(file), owner).level();
                if (!inLevel(level).equals(level)) {
                    texts.put(
                            file.equals(from) ? to : file, form.text(inLevel(level), requireNonNull(file.getParent())));
                }
            } catch (LedgeException e) {
                if (titles == null) {
                    unreadable.add(e.problems().get(0));
                }
            }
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
                    .filter(file -> titles == null || file.equals(from))
                    .ifPresent(file -> level.fileChanged(file.equals(from) ? to : file, this::inLevel));
        }
    }

    private List<Path> levelsConcerned() throws LedgeException {
        return titles != null
                ? List.of(from)
                : project.list().stream()
                        .filter(item -> item.sort() == ProjectFolder.Sort.LEVEL)
                        .map(ProjectFolder.Item::path)
                        .toList();
    }

    private void moveAndWrite(Map<Path, String> texts) throws LedgeException {
        Map<Path, Path> moved = new LinkedHashMap<>();
        Map<Path, byte[]> replaced = new LinkedHashMap<>();
        try {
            ProjectFolder.move(from, to);
            moved.put(to, from);
            if (titles == null && Files.exists(twinOf(from))) {
                ProjectFolder.move(twinOf(from), twinOf(to));
                moved.put(twinOf(to), twinOf(from));
            }
            for (Map.Entry<Path, String> text : texts.entrySet()) {
                byte[] before = contentOf(text.getKey());
                AtomicFile.write(text.getKey(), text.getValue());
                replaced.put(text.getKey(), before);
            }
        } catch (LedgeException e) {
            for (Map.Entry<Path, byte[]> original : replaced.entrySet()) {
                AtomicFile.write(original.getKey(), original.getValue());
            }
            for (Map.Entry<Path, Path> back : moved.entrySet()) {
                ProjectFolder.move(back.getKey(), back.getValue());
            }
            throw e;
        }
    }

    private static byte[] contentOf(Path file) throws LedgeException {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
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
        return new Project(started.props(), inDefinitions(before.definitions()), before.levels());
    }

    private Level inLevel(Level level) {
        return titles == null
                ? level.withDefinitions(inDefinitions(level.definitions()))
                : level.withProps(
                        titles.after.isEmpty()
                                ? level.props().without(Level.NAME.name())
                                : Level.NAME.set(level.props(), titles.after));
    }

    private Definitions inDefinitions(Definitions definitions) {
        if (usersOf(from, definitions).isEmpty()) {
            return definitions;
        }
        Map<String, Sprite> sprites = new LinkedHashMap<>(definitions.sprites());
        sprites.replaceAll((name, sprite) -> {
            Sprite renamed = isFile(sprite.image(), from) ? sprite.withImage(moved(sprite.image())) : sprite;
            ImageFile mask = sprite.mask();
            return mask != null && isFile(mask, from) ? renamed.withMask(moved(mask)) : renamed;
        });
        Map<String, Tileset> tilesets = new LinkedHashMap<>(definitions.tilesets());
        tilesets.replaceAll((name, tileset) -> tileset.movedTo(tileset.folder(), this::moved));
        return definitions.withSprites(sprites).withTilesets(tilesets);
    }

    private ImageFile moved(ImageFile image) {
        return isFile(image, from)
                ? new ImageFile(
                        image.folder(), new ImageFile(project.folder(), project.nameOf(to)).nameFrom(image.folder()))
                : image;
    }

    /** The names of the sprites and tilesets that are drawn from a file. */
    public static List<String> usersOf(Path file, Definitions definitions) {
        Predicate<Sprite> uses = sprite -> sprite.files().stream().anyMatch(image -> isFile(image, file));
        return Stream.concat(
                        definitions.sprites().entrySet().stream()
                                .filter(sprite -> uses.test(sprite.getValue()))
                                .map(Map.Entry::getKey),
                        definitions.tilesets().entrySet().stream()
                                .filter(tileset ->
                                        tileset.getValue().pictures().stream().anyMatch(uses))
                                .map(Map.Entry::getKey))
                .toList();
    }

    private static boolean isFile(ImageFile image, Path file) {
        try {
            return !image.isBuiltIn() && image.path().equals(file);
        } catch (InvalidPathException namesNoFile) {
            return false;
        }
    }
}
