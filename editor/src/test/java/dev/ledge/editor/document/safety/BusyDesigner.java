package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A program that edits, writes aside and saves a project without end, as the editor does, until it is killed. Each
 * version is known by its number, and each step is printed once it is done.
 */
final class BusyDesigner {
    private static final int OBJECTS = 1500;

    private BusyDesigner() {}

    public static void main(String[] arguments) throws LedgeException {
        Path file = Path.of(arguments[0]);
        Path settings = Path.of(arguments[1]);
        Random dice = new Random(Long.parseLong(arguments[2]));
        OpenLevel tab = new Workspace(Assets::blocking).open(Opening.of(new Loader(Behaviours.SCHEMA).load(file)));
        FileGuard guard = new FileGuard(new Backups(settings.resolve("backups")));
        AsideStore aside = new AsideStore(settings.resolve("unsaved"), guard.known());
        // The output ends if the test does, and so this cannot outlive it.
        for (int version = 1; !System.out.checkError(); version++) {
            tab.replace("Edit", next(tab.stored(), version));
            FileSort.PROJECT.replace(tab, "Edit", project(version));
            aside.update(Map.of(tab, Unsaved.of(tab)));
            System.out.println("aside " + version);
            if (dice.nextBoolean()) {
                Save save = tab.saveTo(file);
                if (!(guard.save(save, FileGuard.replacedBy(save, tab)) instanceof FileGuard.Written)) {
                    throw new AssertionError("The save was stopped");
                }
                tab.markSaved(save);
                System.out.println("saved " + version);
                aside.update(Map.of(tab, Unsaved.of(tab)));
            }
        }
    }

    static Project project(int version) {
        return new Project(Project.TITLE.set(Props.EMPTY, Integer.toString(version)), Definitions.NONE, Map.of());
    }

    static Level level(int version) {
        List<LevelObject> coins =
                IntStream.range(0, OBJECTS).mapToObj(i -> coin(i, 0)).toList();
        Level level = new Level(
                Level.NAME.set(Props.EMPTY, "0"),
                Definitions.NONE,
                List.of(
                        new ObjectLayer("main", Props.EMPTY, ObjectList.of(coins)),
                        new TileLayer("ground", Props.EMPTY).using("rock")),
                List.of());
        for (int i = 1; i <= version; i++) {
            level = next(level, i);
        }
        return level;
    }

    private static Level next(Level level, int version) {
        ObjectLayer objects = level.objectLayers().get(0);
        TileLayer tiles = level.tileLayers().get(0);
        return level.withProps(Level.NAME.set(level.props(), Integer.toString(version)))
                .withLayer(objects.withObjects(objects.objects().with(List.of(coin(version * 37 % OBJECTS, version)))))
                .withLayer(
                        tiles.withGrid(tiles.grid().with(version * 7 % 100, version % 50, Cells.of(0, version % 9))));
    }

    private static LevelObject coin(int number, int y) {
        return new LevelObject(
                "c" + number, "coin", Props.EMPTY.with("x", number).with("y", y));
    }
}
