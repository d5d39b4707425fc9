package dev.ledge.editor.interop.ldtk;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Makes a kind of each entity's definition, and an object of each entity. */
final class EntityReader {
    private static final double USUAL_SIDE = 16;

    private final Draft draft;
    private final FieldReader fields;
    private final EntityArt art;
    private final ByName<Kind> kinds = new ByName<>();
    private final IdentityHashMap<Node, String> ids = new IdentityHashMap<>();

    private record Kind(String name, Props props, Node definition) {}

    EntityReader(Draft draft, FieldReader fields, EntityArt art) {
        this.draft = draft;
        this.fields = fields;
        this.art = art;
    }

    void define(Node definition) throws LedgeException {
        define(definition.get("identifier").required().text(""), definition);
    }

    /** Gives a level's entities their ids. All levels must be enrolled before any is read, since entities refer to each other. */
    void enrol(int number, Room level) throws LedgeException {
        UniqueNames names = new UniqueNames();
        for (Node layer : level.stated().get("layerInstances").items()) {
            for (Node entity : layer.get("entityInstances").items()) {
                draft.intake().allowance().spendObjects(1, entity);
                String name = entity.get("__identifier").required().text("");
                String id = names.claim(name.isBlank() ? "object" : name.replace('/', '-'));
                ids.put(entity, id);
                fields.enrol(entity.get("iid").text(id), new FieldReader.Target(number, level.name(), id));
            }
        }
    }

    /** The objects of a layer, which lies at an offset in the level with this number. */
    List<LevelObject> read(Node layer, Vec offset, int level) throws LedgeException {
        List<LevelObject> objects = new ArrayList<>();
        for (Node entity : layer.get("entityInstances").items()) {
            String name = entity.get("__identifier").text("");
            Optional<Kind> known = kinds.find(name);
            Kind kind = known.isPresent() ? known.get() : define(name, Node.at(entity.file(), 1, 1));
            Vec pivot = entity.has("__pivot") ? Tuples.pair(entity.get("__pivot")) : pivotOf(kind.definition());
            Vec size = sizeOf(entity, sizeOf(kind.definition(), new Vec(USUAL_SIDE, USUAL_SIDE)));
            Optional<EntityArt.Shown> shown = art.of(
                    kind.name(),
                    kind.definition(),
                    entity.get("__tile").or(kind.definition().get("tileRect")),
                    size,
                    pivot);
            size = shown.map(EntityArt.Shown::size).orElse(size);
            Vec corner =
                    Tuples.pair(entity.get("px").required()).minus(new Vec(pivot.x() * size.x(), pivot.y() * size.y()));
            Props props = Boxes.stated(Props.EMPTY, new Box(corner.x(), corner.y(), size.x(), size.y()).moved(offset));
            props = shown.isPresent()
                    ? ObjectProperties.SPRITE.set(props, shown.get().sprite())
                    : entity.has("__smartColor")
                            ? coloured(props, kind.definition(), entity.get("__smartColor"))
                            : props;
            props = fields.given(
                    Stating.beyond(props, kind.props()),
                    kind.props(),
                    entity.get("fieldInstances"),
                    new FieldReader.Site(level, corner, layer.get("__gridSize").number(USUAL_SIDE)));
            objects.add(new LevelObject(
                    requireNonNull(ids.get(entity)),
                    kind.name(),
                    entity.has("iid") ? props.with("iid", entity.get("iid").text("")) : props));
        }
        return objects;
    }

    private Kind define(String name, Node definition) throws LedgeException {
        draft.intake().allowance().spendLayer(definition);
        Vec size = sizeOf(definition, new Vec(USUAL_SIDE, USUAL_SIDE));
        Optional<EntityArt.Shown> shown =
                art.of(name, definition, definition.get("tileRect"), size, pivotOf(definition));
        size = shown.map(EntityArt.Shown::size).orElse(size);
        Props props = Stating.sized(size);
        props = shown.isPresent()
                ? ObjectProperties.SPRITE.set(props, shown.get().sprite())
                : coloured(props, definition, definition.get("color").or(definition.holding("color", "#94d9b3")));
        String look = definition.get("renderMode").word();
        if (shown.isPresent()) {
            props = Stating.unlessUsual(
                    ObjectProperties.OPACITY,
                    props,
                    definition.get("tileOpacity").number(1, 0, 1));
        } else if (look.equals("ellipse")) {
            props = ObjectProperties.SHAPE.set(props, ShapeProperties.ELLIPSE);
        } else if (look.equals("cross")) {
            draft.intake().losses().add("These entities lost their shape, and are rectangles", name);
        }
        if (definition.get("resizableX").flag(false)
                || definition.get("resizableY").flag(false)) {
            props = ObjectProperties.PLACEMENT.set(props, "sized");
        }
        List<String> tags = definition.get("tags").texts();
        props = Stating.unlessUsual(Groups.TAGS, props, tags);
        props = fields.declared(
                Stating.unlessUsual(
                        ObjectProperties.DESCRIPTION,
                        props,
                        definition.get("doc").text("")),
                definition.get("fieldDefs"));
        Kind kind = new Kind(draft.addKind(name, props, tags), props, definition);
        kinds.add(name, kind);
        return kind;
    }

    /** A hollow entity has only an outline. */
    private static Props coloured(Props props, Node definition, Node stated) throws LedgeException {
        Rgba color = Rgba.parse(Stating.color(stated)).orElse(Rgba.WHITE);
        double filled = definition.get("hollow").flag(false)
                ? 0
                : definition.get("fillOpacity").number(1, 0, 1);
        Props outlined = filled == 1
                ? props
                : ShapeProperties.STROKE_WIDTH.set(ShapeProperties.STROKE.set(props, color.toString()), 1.0);
        return filled == 0
                ? outlined
                : ObjectProperties.FILL.set(
                        outlined, color.withAlpha(filled * 255).toString());
    }

    private static Vec sizeOf(Node owner, Vec usual) throws LedgeException {
        return new Vec(
                Math.max(1, owner.get("width").number(usual.x())),
                Math.max(1, owner.get("height").number(usual.y())));
    }

    private static Vec pivotOf(Node definition) throws LedgeException {
        return new Vec(
                definition.get("pivotX").number(0), definition.get("pivotY").number(0));
    }
}
