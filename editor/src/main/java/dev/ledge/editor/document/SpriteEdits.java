package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Edits of the sprites that one level can use. */
public final class SpriteEdits extends DefinitionEdits<Sprite, SpriteEdits> {
    /** The built-in kind that shows a sprite and does nothing else. */
    static final String SCENERY = "decoration";

    public SpriteEdits(Project project, String key, boolean shared) {
        super(project, key, shared);
    }

    private SpriteEdits(OpenLevel level) {
        super(level);
    }

    public static SpriteEdits of(OpenLevel level) {
        return new SpriteEdits(level);
    }

    /** Makes one undoable step. */
    public static void edit(OpenLevel level, String label, UnaryOperator<SpriteEdits> edit) {
        level.editProject(label, unused -> edit.apply(of(level)).project());
    }

    /** The folder from which the paths of a level's new sprites start; empty until the level has been saved. */
    public static Optional<Path> folderOf(OpenLevel level) {
        return level.projectFile().or(level::file).map(Path::getParent);
    }

    /** Renames a sprite, and all that names it in each level that sees this sprite and not a namesake of its own. */
    public SpriteEdits renamed(String from, String to) {
        Links links = Links.toSprite(from, to).knowing(project());
        return renamed(from, to, (file, catalog) -> links.replaceIn(file));
    }

    /** Follows a clip's new name in the objects, kinds and keys of each level that sees this sprite and not a namesake. */
    public SpriteEdits withClipRenamed(String sprite, String from, String to) {
        return on(whereSeen(sprite, new ClipLinks(sprite, from, to)::replaceIn));
    }

    /** What names a sprite, in the level or in its project's own file, in words; empty if nothing does. */
    public String usesOf(String name) {
        return Use.summary(Links.toSprite(name, name).usesIn(project().scene(level())));
    }

    /** A name for a kind that shows this sprite, which no kind has yet. */
    public String freeKindName(String sprite) {
        return Naming.free(sprite, BuiltIns.catalog(project().scene(level()))::hasKind);
    }

    /** Adds a kind with no body that shows a sprite at this size. It is kept where the sprite is. */
    public SpriteEdits withKind(String name, String sprite, Vec size, boolean sized) {
        Props kind = ObjectProperties.SPRITE.set(
                ObjectProperties.HEIGHT.set(ObjectProperties.WIDTH.set(Props.EMPTY, size.x()), size.y()), sprite);
        return on(inFileOf(project(), sprite, old -> {
            Map<String, Props> kinds = new LinkedHashMap<>(old.kinds());
            kinds.put(name, sized ? ObjectProperties.PLACEMENT.set(kind, "sized") : kind);
            return old.withKinds(kinds);
        }));
    }

    /** A new object with no body that shows a sprite. */
    public static LevelObject scenery(Catalog catalog, String sprite, Box box) {
        LevelObject object = ObjectEdits.create(catalog, SCENERY, box);
        return object.withProps(ObjectProperties.SPRITE.set(object.props(), sprite));
    }

    @Override
    protected Map<String, Sprite> in(Definitions definitions) {
        return definitions.sprites();
    }

    @Override
    protected Definitions replacing(Definitions definitions, Map<String, Sprite> all) {
        return definitions.withSprites(all);
    }

    @Override
    protected SpriteEdits made(Project other, String levelKey, boolean hasFile) {
        return new SpriteEdits(other, levelKey, hasFile);
    }
}
