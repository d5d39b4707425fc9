package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a project's levels.
 *
 * @param name one that no other level has, even in another world
 * @param world the name of its world; empty in a project that has no list of them
 * @param stated its JSON, from the project's file or from its own
 */
record Room(String name, String world, Node stated) {
    /** The levels of every world, in order. */
    static List<Room> all(Node project, Intake intake) throws LedgeException {
        List<Room> rooms = new ArrayList<>();
        UniqueNames names = new UniqueNames();
        List<Node> worlds = new ArrayList<>(List.of(project));
        worlds.addAll(project.get("worlds").items());
        for (Node world : worlds) {
            for (Node level : world.get("levels").items()) {
                intake.allowance().spendLayer(level);
                boolean separate = !level.has("layerInstances") && level.has("externalRelPath");
                Node stated = separate ? intake.json(intake.needed(level.get("externalRelPath"))) : level;
                String name = stated.get("identifier").text("");
                rooms.add(new Room(
                        names.claim(name.isBlank() ? "level" : name),
                        world.get("identifier").text(""),
                        stated));
            }
        }
        return rooms;
    }

    /** Where it lies in its world, and how LDtk knows it. */
    Props origin() throws LedgeException {
        Props origin = world.isEmpty() ? Props.EMPTY : Props.EMPTY.with("world", world);
        for (String key : List.of("worldX", "worldY", "worldDepth")) {
            origin = stated.has(key) ? origin.with(key, stated.get(key).anyNumber(0)) : origin;
        }
        return stated.has("iid") ? origin.with("iid", stated.get("iid").text("")) : origin;
    }
}
