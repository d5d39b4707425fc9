package dev.ledge.editor.analysis;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.List;

/** Warns of things that are valid in a file but that a designer is unlikely to want. */
public final class DesignCheck {
    private static final List<String> NEED_A_BODY = List.of("hazard", "checkpoint", "spring", "ladder");

    private DesignCheck() {}

    /** Checks a level that holds all of its definitions. Safe on any thread. */
    public static List<Finding> check(Level scene) {
        Catalog catalog = BuiltIns.catalog(scene);
        Subject root = Subject.root("the level");
        boolean hasPlayer = false;
        for (int i = 0; i < scene.layers().size(); i++) {
            if (scene.layers().get(i) instanceof ObjectLayer layer) {
                Place place = Place.ROOT.at(Keys.LAYERS).at(i);
                Place objects = place.at(Keys.OBJECTS);
                checkHidden(layer, catalog, root.part("layer", layer.name(), place));
                int index = 0;
                for (LevelObject object : layer.objects()) {
                    Props props = Groups.resolve(catalog, scene.props(), object);
                    hasPlayer |= Behaviours.isPlayer(props);
                    checkObject(props, scene.bounds(), root.object(object.id(), objects.at(index++)));
                }
            }
        }
        if (!hasPlayer) {
            root.warning(Place.ROOT, "has no player. Place one to play it.");
        }
        return root.findings();
    }

    private static void checkHidden(ObjectLayer layer, Catalog catalog, Subject subject) {
        if (!layer.visible()
                && layer.objects().stream()
                        .map(catalog::resolve)
                        .anyMatch(props -> ObjectProperties.VISIBLE.get(props) && BodyProperties.SECTION.isIn(props))) {
            subject.warning(
                    subject.place().at(Layer.VISIBLE.name()),
                    "is hidden in the game too, but its objects still take part in play.");
        }
    }

    private static void checkObject(Props props, Box level, Subject subject) {
        // Fences at the level's edge stand just outside it, as they should.
        if (ObjectProperties.VISIBLE.get(props) && !ObjectProperties.box(props).overlaps(level)) {
            subject.warning(subject.place(), "lies outside the level. Move it, or make the level larger.");
        }
        if (Behaviours.isPlayer(props)
                && !BodyProperties.TYPE.get(BodyProperties.SECTION.in(props)).equals("dynamic")) {
            subject.warning(subject.place(), "is a player, but cannot run and jump without a dynamic body.");
        }
        Props body = BodyProperties.SECTION.in(props);
        if (BodyProperties.SHAPE.get(body).equals("slope")
                && BodyProperties.TYPE.get(body).equals("dynamic")) {
            subject.warning(
                    subject.place(), "is a dynamic slope, which collides as a box. Make it static or kinematic.");
        }
        Props behaviours = props.child(ObjectProperties.BEHAVIOURS);
        for (String name : BodyProperties.SECTION.isIn(props) ? List.<String>of() : NEED_A_BODY) {
            if (behaviours.get(name) instanceof Props) {
                subject.warning(
                        subject.place(),
                        "has behaviour " + Subject.quote(name) + ", which does nothing without a body. Add one.");
            }
        }
        if (behaviours.get("spawner") instanceof Props spawner
                && spawner.text("kind", "").isEmpty()) {
            subject.warning(subject.place(), "is a spawner that makes nothing. Choose its kind.");
        }
    }
}
