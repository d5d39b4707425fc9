package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.FileRename;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Snap;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/** Takes an image of the Project panel to the Sprites panel or into the level, making a sprite of it if it has none. */
final class ImageUse {
    private final Workbench bench;
    private final SpriteWiring sprites;
    private final SpriteFileActions adding;

    ImageUse(Workbench bench, SpriteWiring sprites) {
        this.bench = bench;
        this.sprites = sprites;
        adding = new SpriteFileActions(bench);
        adding.onAdded(sprites::show);
    }

    void show(Path image) {
        bench.actions().showPanel("sprites");
        spriteOf(image).ifPresentOrElse(sprites::show, () -> adding.drop(List.of(image), new Point2D(-1, -1)));
    }

    void place(Path image, Point2D onScreen) {
        Viewport viewport = bench.viewport();
        Point2D at = viewport.screenToLocal(onScreen);
        if (viewport.getLayoutBounds().contains(at)) {
            spriteOf(image)
                    .ifPresentOrElse(
                            name -> place(name, viewport.view().toLevel(new Vec(at.getX(), at.getY()))),
                            () -> adding.drop(List.of(image), viewport.localToScene(at)));
        }
    }

    private void place(String name, Vec centre) {
        OpenLevel level = bench.workspace().current().orElseThrow();
        Sprite sprite = requireNonNull(level.catalog().sprite(name));
        Texture texture = requireNonNullElse(level.assets().texture(sprite.image()), Texture.MISSING);
        Vec size =
                new Vec(sprite.frameWidth(texture.width()), sprite.frameHeight(texture.height())).times(sprite.scale());
        Vec corner = centre.minus(size.times(0.5));
        Snap snap = bench.toolbox().snap(false);
        List<LevelObject> placed = List.of(SpriteEdits.scenery(
                level.catalog(), name, new Box(snap.round(corner.x()), snap.round(corner.y()), size.x(), size.y())));
        Picker.obstacleToAdding(level)
                .ifPresentOrElse(
                        obstacle -> adding.warn("Could not place “" + name + "”", obstacle),
                        () -> level.edit(
                                "Place sprite",
                                before -> ObjectEdits.add(
                                        before,
                                        level.activeLayer().orElseThrow().id(),
                                        placed),
                                Selection.ofObjects(placed)));
    }

    private Optional<String> spriteOf(Path image) {
        return bench.workspace()
                .current()
                .flatMap(level ->
                        FileRename.usersOf(
                                        image,
                                        Definitions.NONE.withSprites(
                                                level.catalog().definitions().sprites()))
                                .stream()
                                .findFirst());
    }
}
