package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the fields of entities and levels into custom properties. */
final class FieldReader {
    private static final Pattern ARRAY = Pattern.compile("(?i)Array<(.*)>");
    private static final Pattern ENUM = Pattern.compile("(?i)(?:Local|Extern)?Enum[.(]([^)]*)\\)?");

    private final Intake intake;
    private final Defs defs;
    private final Map<String, Target> targets = new HashMap<>();

    /** An entity that a field can refer to, by the place of its level in the project. */
    record Target(int level, String levelName, String id) {}

    /**
     * Where the owner of some fields is.
     *
     * @param corner its top left, from that of its layer
     * @param grid the side of the cells that its points count in, in pixels
     */
    record Site(int level, Vec corner, double grid) {}

    FieldReader(Intake intake, Defs defs) {
        this.intake = intake;
        this.defs = defs;
    }

    /** Makes an entity known, before any field is read. */
    void enrol(String iid, Target target) {
        targets.putIfAbsent(iid, target);
    }

    /** A kind with the fields that an entity's definition declares. */
    Props declared(Props kind, Node definitions) throws LedgeException {
        Customs customs = new Customs(Props.EMPTY, intake);
        for (Node field : definitions.items()) {
            String name = field.get("identifier").required().text("");
            Props declaration = declaration(field.get("__type"));
            if (field.get("canBeNull").flag(false) && declaration.has(CustomProperty.CHOICES.name())) {
                declaration = CustomProperty.CHOICES.set(
                        declaration,
                        Stream.concat(Stream.of(""), CustomProperty.CHOICES.get(declaration).stream())
                                .distinct()
                                .toList());
            }
            double least = Boxes.tidy(field.get("min").anyNumber(-Property.LIMIT));
            declaration = Stating.unlessUsual(CustomProperty.MIN, declaration, least);
            declaration = Stating.unlessUsual(
                    CustomProperty.MAX,
                    declaration,
                    Math.max(least, Boxes.tidy(field.get("max").anyNumber(Property.LIMIT))));
            declaration = Stating.unlessUsual(
                    CustomProperty.HELP, declaration, field.get("doc").text(""));
            List<Node> usual = field.get("defaultOverride").get("params").items();
            CustomType type = typeOf(declaration);
            if (usual.isEmpty() || type == CustomType.LIST || type == CustomType.POINT || type == CustomType.OBJECT) {
                customs.declare(name, declaration);
            } else {
                customs.add(
                        name,
                        declaration,
                        type == CustomType.COLOR && usual.get(0).isNumber()
                                ? Value.of(new Rgba(usual.get(0).bits())
                                        .withAlpha(255)
                                        .toString())
                                : customs.valueOf(type, usual.get(0)));
            }
        }
        return customs.into(kind);
    }

    /** An entity's or a level's properties with the values of its fields. */
    Props given(Props owner, Props kind, Node instances, Site site) throws LedgeException {
        Customs customs = new Customs(kind, intake);
        for (Node field : instances.items()) {
            String name = field.get("__identifier").required().text("");
            Props inherited = kind.child(CustomProperty.KEY).child(name).without(CustomProperty.VALUE);
            Props declaration = inherited.isEmpty() ? declaration(field.get("__type")) : inherited;
            Node value = field.get("__value");
            boolean list = typeOf(declaration) == CustomType.LIST;
            CustomType type = new CustomProperty(name, typeOf(declaration), declaration).itemType();
            List<Node> items = list ? value.items() : List.of(value);
            intake.allowance().spendValues(list ? items.size() : 0, value);
            List<Node> stated = items.stream().filter(Node::isPresent).toList();
            if (stated.size() < items.size()
                    && (list
                            || Set.of(CustomType.NUMBER, CustomType.INTEGER, CustomType.POINT)
                                    .contains(type))) {
                intake.losses()
                        .add(
                                "Nothing is null, so in these fields an empty number or point is 0, and an empty item was left out",
                                name);
            }
            if (type == CustomType.OBJECT && leavesLevel(stated, site)) {
                intake.losses()
                        .add(
                                "These fields refer to entities outside their level, and are kept as text, \"level/id\"",
                                name);
                type = CustomType.TEXT;
                declaration = list ? Customs.listOf(Customs.typed(type)) : Customs.typed(type);
            }
            List<Value> values = new ArrayList<>();
            for (Node item : stated) {
                values.add(valueOf(name, type, item, site, customs));
            }
            if (list || !values.isEmpty()) {
                customs.add(name, declaration, list ? new Value.Items(values) : values.get(0));
            } else {
                customs.declare(name, declaration);
            }
        }
        return customs.into(owner);
    }

    private Props declaration(Node stated) throws LedgeException {
        Matcher array = ARRAY.matcher(stated.text(""));
        String type = array.matches() ? array.group(1) : stated.text("");
        Matcher enumeration = ENUM.matcher(type);
        List<String> choices = enumeration.matches() ? defs.valuesOf(enumeration.group(1)) : List.of();
        intake.allowance().spendValues(choices.size(), stated);
        Props item = !choices.isEmpty()
                ? CustomProperty.CHOICES.set(Customs.typed(CustomType.ENUM), choices)
                : Customs.typed(
                        switch (type.toLowerCase(Locale.ROOT)) {
                            case "int" -> CustomType.INTEGER;
                            case "float" -> CustomType.NUMBER;
                            case "bool" -> CustomType.BOOLEAN;
                            case "color" -> CustomType.COLOR;
                            case "point" -> CustomType.POINT;
                            case "filepath" -> CustomType.FILE;
                            case "entityref" -> CustomType.OBJECT;
                            default -> CustomType.TEXT;
                        });
        return array.matches() ? Customs.listOf(item) : item;
    }

    private boolean leavesLevel(List<Node> references, Site site) throws LedgeException {
        for (Node reference : references) {
            Target target = targets.get(reference.get("entityIid").text(""));
            if (target != null && target.level() != site.level()) {
                return true;
            }
        }
        return false;
    }

    private Value valueOf(String name, CustomType type, Node value, Site site, Customs customs) throws LedgeException {
        if (type == CustomType.POINT) {
            Vec cell = new Vec(value.get("cx").number(0) + 0.5, value.get("cy").number(0) + 0.5);
            return Customs.point(cell.times(site.grid()).minus(site.corner()));
        }
        if (type == CustomType.OBJECT || value.has("entityIid")) {
            Target target = targets.get(value.get("entityIid").text(""));
            if (target == null) {
                intake.losses().add("These fields refer to no entity of the project, and were emptied", name);
                return Value.of("");
            }
            return Value.of(type == CustomType.OBJECT ? target.id() : target.levelName() + "/" + target.id());
        }
        if (value.has("tilesetUid")) {
            intake.losses().add("These fields hold a tile, and are kept as text, \"tileset x y width height\"", name);
            StringJoiner words = new StringJoiner(" ")
                    .add(defs.tileset(value.get("tilesetUid"))
                            .map(LdtkTileset::name)
                            .orElse("?"));
            for (String key : List.of("x", "y", "w", "h")) {
                words.add(value.get(key).text("0"));
            }
            return Value.of(words.toString());
        }
        return customs.valueOf(type, value);
    }

    private static CustomType typeOf(Props declaration) {
        return CustomType.named(CustomProperty.TYPE.get(declaration)).orElseThrow();
    }
}
