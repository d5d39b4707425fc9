package dev.ledge.editor.shell;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.interop.sprite.ImageImport;
import dev.ledge.editor.interop.sprite.SpriteImport;
import dev.ledge.editor.panels.sprites.SpriteFiles;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Snap;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** Does the Sprites panel's work with files, dialogs and the viewport. */
final class SpriteFileActions implements SpriteFiles {
    private static final String FAILURE = "Could not add an image";

    private static final int MOST_NAMED = 6;

    private final Workbench bench;
    private final AssetWork work;
    private Consumer<String> onAdded = name -> {};

    SpriteFileActions(Workbench bench) {
        this.bench = bench;
        work = new AssetWork(bench, SpriteImport.ENDINGS, FAILURE);
    }

    /** Sets who is told the name of a sprite that has been added. */
    void onAdded(Consumer<String> listener) {
        onAdded = listener;
    }

    /** Adds dropped images, and places them too if they were let go over the level. */
    void drop(List<Path> files, Point2D inScene) {
        work.drop(inScene, (level, place) -> add(level, files, place));
    }

    @Override
    public void addImages(OpenLevel level) {
        List<Path> files = work.choose(level, "Add images as sprites");
        if (!files.isEmpty()) {
            add(level, files, null);
        }
    }

    @Override
    public void chooseImage(OpenLevel level, String title, Consumer<ImageFile> then) {
        Path home = SpriteEdits.folderOf(level).orElse(null);
        work.choose(level, title).stream()
                .findFirst()
                .ifPresent(file -> work.whileOpen(
                        level,
                        FAILURE,
                        () -> SpriteImport.of(file, home)
                                .result()
                                .get(0)
                                .sprite()
                                .image(),
                        then));
    }

    @Override
    public void savePng(OpenLevel level, String name, Texture picture) {
        Path suggested = work.usualFolder(level).resolve(name.replaceAll("[^\\w -]", "_") + ".png");
        bench.fileDialogs()
                .chooseToSave("Save the sprite's picture", suggested)
                .ifPresent(file -> bench.disk()
                        .run(
                                "Could not save the picture",
                                () -> {
                                    AtomicFile.write(file, picture.png());
                                    return file;
                                },
                                saved -> bench.notices().succeed("Saved the picture", saved.toString(), List.of())));
    }

    @Override
    public void rename(OpenLevel level, String from, String to, Runnable then) {
        bench.allLevels().surveyUnless(SpriteEdits.of(level).isInLevel(from), level, closed -> {
            SpriteEdits all = SpriteEdits.of(level).on(closed.around(level).project());
            if (all.isTaken(to)) {
                warn("Could not rename “" + from + "”", "Another level has a sprite called “" + to + "”.");
                return;
            }
            bench.allLevels()
                    .commit(
                            level,
                            closed,
                            "Rename sprite",
                            all.renamed(from, to).project());
            then.run();
        });
    }

    @Override
    public void place(OpenLevel level, String name, Vec size) {
        Optional<String> obstacle = Picker.obstacleToAdding(level);
        if (obstacle.isPresent()) {
            warn("Could not place “" + name + "”", obstacle.get());
            return;
        }
        List<LevelObject> objects = List.of(
                scenery(level, name, size, bench.viewport().view().visible().centre()));
        level.edit(
                "Place sprite",
                before -> ObjectEdits.add(before, activeLayer(level), objects),
                Selection.ofObjects(objects));
    }

    @Override
    public void takeUp(String kind) {
        bench.toolbox().place(kind);
    }

    @Override
    public void warn(String title, String detail) {
        bench.notices().warn(title, List.of(detail));
    }

    private void add(OpenLevel level, List<Path> files, @Nullable Vec place) {
        work.bringIn(
                level,
                () -> SpriteImport.withoutCompanions(files),
                SpriteImport::of,
                read -> define(
                        level,
                        read.stream().flatMap(file -> file.result().stream()).toList(),
                        read.stream().flatMap(file -> file.notes().stream()).toList(),
                        Picker.obstacleToAdding(level).isEmpty() ? place : null));
    }

    /** Makes the sprites, and a row of objects from {@code place} on, in one undo step. */
    private void define(OpenLevel level, List<ImageImport> images, List<String> notes, @Nullable Vec place) {
        List<String> names = new ArrayList<>();
        List<LevelObject> objects = new ArrayList<>();
        SpriteEdits.edit(level, images.size() == 1 ? "Add sprite" : "Add sprites", before -> {
            SpriteEdits sprites = before;
            double along = -images.get(0).size().x() / 2;
            for (ImageImport image : images) {
                // The same file dropped again is the same sprite.
                boolean known = image.sprite().equals(level.catalog().sprite(image.name()));
                String name = known ? image.name() : sprites.freeName(image.name());
                sprites = sprites.with(name, image.sprite());
                names.add(name);
                if (place != null) {
                    objects.add(scenery(
                            level,
                            name,
                            image.size(),
                            place.plus(new Vec(along + image.size().x() / 2, 0))));
                    along += image.size().x();
                }
            }
            return sprites.withObjects(activeLayer(level), objects);
        });
        if (!objects.isEmpty()) {
            level.select(Selection.ofObjects(objects));
        }
        onAdded.accept(names.get(0));
        String added = names.size() > MOST_NAMED ? names.size() + " sprites" : String.join(", ", names);
        bench.notices().succeed("Added " + added, "Slice and animate in the Sprites panel.", notes);
    }

    private LevelObject scenery(OpenLevel level, String sprite, Vec size, Vec centre) {
        Snap snap = bench.toolbox().snap(false);
        Vec corner = centre.minus(size.times(0.5));
        return SpriteEdits.scenery(
                level.catalog(), sprite, new Box(snap.round(corner.x()), snap.round(corner.y()), size.x(), size.y()));
    }

    private static String activeLayer(OpenLevel level) {
        return level.activeLayer().map(Layer::id).orElse("");
    }
}
