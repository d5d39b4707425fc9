package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Edits of the sprites that one level can use. A sprite stays in the file that defines it, and a new one goes to the
 * project if there is one. Each edit gives the next of these, so that several make one undo step.
 *
 * @param key which of the project's levels it is
 * @param shared whether the level has a project's file to keep new definitions in
 */
public record SpriteEdits(Project project, String key, boolean shared) {
    /** The built-in kind that shows a sprite and does nothing else. */
    static final String SCENERY = "decoration";

    public static SpriteEdits of(OpenLevel level) {
        return new SpriteEdits(level.project(), level.key, level.projectFile().isPresent());
    }

    /** Makes one undoable step. */
    public static void edit(OpenLevel level, String label, UnaryOperator<SpriteEdits> edit) {
        level.editProject(label, unused -> edit.apply(of(level)).project);
    }

    /** The folder from which the paths of a level's new sprites start; empty until the level has been saved. */
    public static Optional<Path> folderOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::getParent);
    }

    /** Whether the level or its project defines it, as opposed to Ledge. */
    public boolean isOwn(String name) {
        return isInLevel(name) || project.definitions().sprites().containsKey(name);
    }

    public boolean isInLevel(String name) {
        return level().definitions().sprites().containsKey(name);
    }

    /** The name itself if no sprite has it, or else the name with the first number that makes it new. */
    public String freeName(String wanted) {
        return free(wanted, this::isTaken);
    }

    /** Whether a sprite has this name in Ledge, in the project or in any of its levels that have been read. */
    public boolean isTaken(String name) {
        return BuiltIns.DEFINITIONS.sprites().containsKey(name)
                || isOwn(name)
                || project.levels().values().stream()
                        .anyMatch(level -> level.definitions().sprites().containsKey(name));
    }

    /** Adds a sprite, or replaces the one of this name. */
    public SpriteEdits with(String name, Sprite sprite) {
        return withSprites(isShared(name), sprites -> sprites.put(name, sprite));
    }

    /** Deletes a sprite. What names it shows a built-in namesake if there is one, and otherwise a placeholder. */
    public SpriteEdits without(String name) {
        return withSprites(isShared(name), sprites -> sprites.remove(name));
    }

    /** Renames a sprite, and all that names it in each level that sees this sprite and not a namesake of its own. */
    public SpriteEdits renamed(String from, String to) {
        Links links = Links.toSprite(from, to).knowing(project);
        boolean inProject = isShared(from);
        Project result = project;
        for (Map.Entry<String, Level> entry : project.levels().entrySet()) {
            Level level = entry.getValue();
            if (inProject
                    ? !level.definitions().sprites().containsKey(from)
                    : entry.getKey().equals(key)) {
                result = result.withLevel(entry.getKey(), links.replaceIn(level));
            }
        }
        if (inProject) {
            result = links.replaceIn(result);
        }
        return new SpriteEdits(result, key, shared).withSprites(inProject, sprites -> {
            Map<String, Sprite> before = new LinkedHashMap<>(sprites);
            sprites.clear();
            before.forEach((name, sprite) -> sprites.put(name.equals(from) ? to : name, sprite));
        });
    }

    /** Follows a clip's new name in the objects, kinds and keys of each level that sees this sprite and not a namesake. */
    public SpriteEdits withClipRenamed(String sprite, String from, String to) {
        ClipLinks links = new ClipLinks(sprite, from, to);
        boolean inProject = isShared(sprite);
        Project result = project;
        for (Map.Entry<String, Level> entry : project.levels().entrySet()) {
            Level level = entry.getValue();
            if (inProject
                    ? !level.definitions().sprites().containsKey(sprite)
                    : entry.getKey().equals(key)) {
                result = result.withLevel(
                        entry.getKey(), links.replaceIn(level, BuiltIns.catalog(project.scene(level))));
            }
        }
        return new SpriteEdits(inProject ? links.replaceIn(result) : result, key, shared);
    }

    /** What names a sprite, in the level or in its project's own file, in words; empty if nothing does. */
    public String usesOf(String name) {
        return Use.summary(Links.toSprite(name, name).usesIn(project.scene(level())));
    }

    /** A name for a kind that shows this sprite, which no kind has yet. */
    public String freeKindName(String sprite) {
        return free(sprite, BuiltIns.catalog(project.scene(level()))::hasKind);
    }

    /** Adds a kind with no body that shows a sprite at this size. It is kept where the sprite is. */
    public SpriteEdits withKind(String name, String sprite, Vec size, boolean sized) {
        Props kind = ObjectProperties.SPRITE.set(
                ObjectProperties.HEIGHT.set(ObjectProperties.WIDTH.set(Props.EMPTY, size.x()), size.y()), sprite);
        return withDefinitions(isShared(sprite), old -> {
            Map<String, Props> kinds = new LinkedHashMap<>(old.kinds());
            kinds.put(name, sized ? ObjectProperties.PLACEMENT.set(kind, "sized") : kind);
            return old.withKinds(kinds);
        });
    }

    /** A new object with no body that shows a sprite. */
    public static LevelObject scenery(Catalog catalog, String sprite, Box box) {
        LevelObject object = ObjectEdits.create(catalog, SCENERY, box);
        return object.withProps(ObjectProperties.SPRITE.set(object.props(), sprite));
    }

    /** Puts objects in front on a layer. */
    public SpriteEdits withObjects(String layerId, List<LevelObject> objects) {
        return new SpriteEdits(project.withLevel(key, ObjectEdits.add(level(), layerId, objects)), key, shared);
    }

    private Level level() {
        return requireNonNull(project.levels().get(key));
    }

    private boolean isShared(String name) {
        return shared && !isInLevel(name);
    }

    private SpriteEdits withSprites(boolean inProject, Consumer<Map<String, Sprite>> change) {
        return withDefinitions(inProject, old -> {
            Map<String, Sprite> sprites = new LinkedHashMap<>(old.sprites());
            change.accept(sprites);
            return old.withSprites(sprites);
        });
    }

    private SpriteEdits withDefinitions(boolean inProject, UnaryOperator<Definitions> change) {
        return new SpriteEdits(
                inProject
                        ? new Project(project.props(), change.apply(project.definitions()), project.levels())
                        : project.withLevel(key, level().withDefinitions(change.apply(level().definitions()))),
                key,
                shared);
    }

    static String free(String wanted, Predicate<String> taken) {
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = wanted + number;
        }
        return name;
    }
}
