package dev.ledge.editor.interop.ogmo;

import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.ByName;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns entities and decals into objects. Each entity of the project is a kind, and so is each layer of decals. */
final class OgmoObjects {
    private static final Vec USUAL_SIZE = new Vec(16, 16);
    private static final String NODES = "nodes";

    /** The step of an entity that has 64 directions is a multiple of this. */
    private static final double FINEST_DEGREES = 0.125;

    private final Draft draft;
    private final OgmoArt art;
    private final boolean radians;
    private final Map<String, Kind> byExportId = new HashMap<>();
    private final ByName<Kind> byName = new ByName<>();
    private final Map<String, Kind> ofDecals = new HashMap<>();

    private record Kind(String name, Props props, Node template, OgmoValues values) {}

    OgmoObjects(Node project, Draft draft, OgmoArt art) throws LedgeException {
        this.draft = draft;
        this.art = art;
        radians = project.get("anglesRadians").flag(true);
        for (Node template : project.get("entities").items()) {
            define(template.get("name").required().text(""), template);
        }
    }

    LevelObject entity(Node entity, UniqueNames ids) throws LedgeException {
        String name = entity.get("name").required().text("");
        Kind named = byName.find(name).orElse(null);
        Kind known =
                entity.has("_eid") ? byExportId.getOrDefault(entity.get("_eid").text(""), named) : named;
        Kind kind = known == null ? define(name, Node.at(entity.file(), 1, 1)) : known;
        Vec size = pair(entity, "width", "height", pair(kind.template().get("size"), "x", "y", USUAL_SIZE));
        Vec origin = pair(entity, "originX", "originY", pair(kind.template().get("origin"), "x", "y", Vec.ZERO));
        Props props = placed(
                entity,
                entityAngle(entity),
                origin,
                size,
                new Vec(
                        entity.get("flippedX").flag(false) ? -1 : 1,
                        entity.get("flippedY").flag(false) ? -1 : 1));
        if (entity.has("color") && !kind.props().has(ObjectProperties.SPRITE.name())) {
            props = ObjectProperties.FILL.set(props, Stating.color(entity.get("color")));
        }
        Customs customs = new Customs(kind.props(), draft.intake());
        kind.values().read(entity.get("values"), customs);
        List<Value> nodes = new ArrayList<>();
        for (Node node : entity.get(NODES).items()) {
            draft.intake().allowance().spendObjects(1, node);
            nodes.add(Customs.point(pair(node, "x", "y", Vec.ZERO)
                    .minus(ObjectProperties.box(props).topLeft())));
        }
        if (!nodes.isEmpty()) {
            customs.add(NODES, Customs.listOf(Customs.typed(CustomType.POINT)), new Value.Items(nodes));
        }
        if (entity.has("id")) {
            props = props.with("ogmo", Props.EMPTY.with("id", entity.get("id").anyNumber(0)));
        }
        return new LevelObject(
                ids.claim(kind.name().replace('/', '-')),
                kind.name(),
                customs.into(Stating.beyond(props, kind.props())));
    }

    /**
     * A decal of the layer with this name and template.
     *
     * @param early whether it was saved before Ogmo 3.3, in radians whatever the project asks for
     */
    LevelObject decal(Node decal, String layer, Node template, boolean early, UniqueNames ids) throws LedgeException {
        Kind kind = ofDecals.get(layer);
        if (kind == null) {
            kind = kind(layer + " decoration", Props.EMPTY, template, List.of());
            ofDecals.put(layer, kind);
        }
        String texture = decal.get("texture").required().text("");
        String folder = template.get("folder").text("");
        ImageFile image = art.image(folder.isEmpty() ? texture : folder + "/" + texture, Node.at(decal.file(), 1, 1));
        Vec natural = draft.intake().size(image).orElse(USUAL_SIZE);
        Vec scale = pair(decal, "scaleX", "scaleY", new Vec(1, 1));
        Vec size = new Vec(natural.x() * Math.abs(scale.x()), natural.y() * Math.abs(scale.y()));
        Vec share = pair(decal, "originX", "originY", new Vec(0.5, 0.5));
        Vec origin = new Vec(
                size.x() * (scale.x() < 0 ? 1 - share.x() : share.x()),
                size.y() * (scale.y() < 0 ? 1 - share.y() : share.y()));
        String sprite = draft.addSprite(FileSearch.stem(image.name()), image, Props.EMPTY);
        Props props = Stating.unlessUsual(
                ObjectProperties.TINT,
                ObjectProperties.SPRITE.set(
                        placed(decal, degrees(decal, radians || early), origin, size, scale), sprite),
                Stating.color(decal.get("color")));
        Customs customs = new Customs(kind.props(), draft.intake());
        kind.values().read(decal.get("values"), customs);
        return new LevelObject(ids.claim(sprite), kind.name(), customs.into(props));
    }

    /** Early versions wrote degrees whatever the project asked for. Radians are never so round a number. */
    private double entityAngle(Node entity) throws LedgeException {
        return degrees(entity, radians && entity.get("rotation").number(0) % FINEST_DEGREES != 0);
    }

    private static double degrees(Node object, boolean inRadians) throws LedgeException {
        double angle = object.get("rotation").number(0);
        return Boxes.tidy((inRadians ? Math.toDegrees(angle) : angle) % 360);
    }

    /** The box of something that has its origin at its position, and is turned around that. A sign below 0 mirrors it. */
    private Props placed(Node object, double degrees, Vec origin, Vec size, Vec signs) throws LedgeException {
        draft.intake().allowance().spendObjects(1, object);
        Vec position = pair(object, "x", "y", Vec.ZERO);

        Box box = new Box(position.x() - origin.x(), position.y() - origin.y(), size.x(), size.y());
        Props props = Stating.unlessUsual(
                ObjectProperties.ROTATION,
                Boxes.stated(Props.EMPTY, Stating.turnedAround(box, position, degrees)),
                degrees);
        return Stating.flipped(props, signs.x() < 0, signs.y() < 0);
    }

    private Kind define(String name, Node template) throws LedgeException {
        Vec size = pair(template.get("size"), "x", "y", USUAL_SIZE);
        Props props = Stating.sized(size);
        String texture = template.get("texture").text("");
        if (texture.isEmpty() && !template.has("textureImage")) {
            props = ObjectProperties.FILL.set(
                    props, Stating.color(template.get("color").or(template.holding("color", "#ff0000"))));
            if (!template.get("shape").get("label").text("Rectangle").equalsIgnoreCase("Rectangle")) {
                draft.intake().losses().add("These entities lost their shape, and are rectangles", name);
            }
        } else {
            ImageFile image = art.image(texture, template.get("textureImage"));
            props = ObjectProperties.SPRITE.set(props, draft.addSprite(name, image, Props.EMPTY));
            if (!draft.intake().size(image).orElse(size).equals(size)) {
                draft.intake().losses().add("The images of these entities were resized to fit their boxes", name);
            }
        }
        List<String> tags = template.get("tags").texts();
        Kind kind = kind(name, Stating.unlessUsual(Groups.TAGS, props, tags), template, tags);
        byName.add(name, kind);
        byExportId.put(template.get("exportID").text(""), kind);
        return kind;
    }

    private Kind kind(String name, Props look, Node template, List<String> hints) throws LedgeException {
        draft.intake().allowance().spendLayer(template);
        OgmoValues values = new OgmoValues(template.get("values"), draft.intake());
        Customs customs = new Customs(Props.EMPTY, draft.intake());
        values.declare(customs);
        Props props = customs.into(look);
        return new Kind(draft.addKind(name, props, hints), props, template, values);
    }

    static Vec pair(Node owner, String across, String down, Vec usual) throws LedgeException {
        return new Vec(owner.get(across).number(usual.x()), owner.get(down).number(usual.y()));
    }
}
