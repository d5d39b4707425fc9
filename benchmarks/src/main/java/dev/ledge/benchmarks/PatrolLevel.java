package dev.ledge.benchmarks;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes a level of enemies, each fenced in on a platform of its own by two invisible walls. */
final class PatrolLevel {
    private PatrolLevel() {}

    static Level of(int enemies) {
        Random random = new Random(1);
        int columns = (int) Math.ceil(Math.sqrt(enemies));
        List<LevelObject> objects = new ArrayList<>();
        for (int i = 0; i < enemies; i++) {
            int row = i / columns;
            Box floor = new Box(40 + i % columns * 320, 120 + row * 140, random.nextInt(120, 260), 24);
            objects.add(object("p" + i, "platform", floor));
            objects.add(object("l" + i, "invisibleWall", new Box(floor.x() - 16, floor.y() - 42, 16, 42)));
            objects.add(object("r" + i, "invisibleWall", new Box(floor.right(), floor.y() - 42, 16, 42)));
            LevelObject enemy = object(
                    "e" + i,
                    "enemy",
                    new Box(floor.x() + random.nextInt((int) floor.width() - 42), floor.y() - 36, 42, 32));
            objects.add(enemy.withProps(
                    enemy.props().withAt(List.of("behaviours", "patrol", "speed"), Value.of(random.nextInt(60, 160)))));
        }
        return new Level(
                Props.EMPTY.with("width", columns * 320 + 80).with("height", columns * 140 + 240),
                Definitions.NONE,
                List.of(new ObjectLayer("main", Props.EMPTY, ObjectList.of(objects))),
                List.of());
    }

    private static LevelObject object(String id, String kind, Box box) {
        return new LevelObject(
                id,
                kind,
                Props.EMPTY
                        .with("x", box.x())
                        .with("y", box.y())
                        .with("width", box.width())
                        .with("height", box.height()));
    }
}
