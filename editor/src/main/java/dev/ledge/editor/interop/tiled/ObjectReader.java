package dev.ledge.editor.interop.tiled;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Mapping;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.editor.interop.foreign.Vocabulary;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the objects of one map. */
final class ObjectReader {
    /** A name that marks the player's start among the objects of a class that tells nothing, such as Location. */
    private static final Pattern START = Pattern.compile("(?i)(player|hero)[ _-]?(start|spawn)?");

    private final Intake intake;
    private final Shelf shelf;
    private final SpriteMaker sprites;
    private final Classes classes;
    private final GidTable table;
    private final Map<Path, GidTable> templateTables = new HashMap<>();
    private final IdentityHashMap<Node, String> ids = new IdentityHashMap<>();
    private final Map<Integer, String> idsByNumber = new HashMap<>();
    private final UniqueNames names = new UniqueNames();
    private final PropertyReader properties;

    /** An object with the top of its template's file, which is empty if it has none. */
    private record Stated(Node own, Node template) implements ObjectShape.Fields {
        @Override
        public Node get(String key) throws LedgeException {
            return own.get(key).or(template.get("object").get(key));
        }
    }

    ObjectReader(Intake intake, Shelf shelf, SpriteMaker sprites, Classes classes, GidTable table) {
        this.intake = intake;
        this.shelf = shelf;
        this.sprites = sprites;
        this.classes = classes;
        this.table = table;
        properties = new PropertyReader(intake.losses(), idsByNumber);
    }

    /** Reads properties that may refer to the objects which have been {@linkplain #enrol enrolled}. */
    PropertyReader properties() {
        return properties;
    }

    /** Gives a layer's objects their ids. All layers must be enrolled before any is read, since objects refer to each other. */
    void enrol(Node layer) throws LedgeException {
        for (Node object : layer.get("objects").items()) {
            intake.allowance().spendObjects(1, object);
            String name = stated(object).get("name").text("");
            int number = object.get("id").bits();
            String id = names.claim(name.isBlank() ? "object-" + (number > 0 ? number : ids.size() + 1) : name);
            ids.put(object, id);
            idsByNumber.putIfAbsent(number, id);
        }
    }

    /** A layer's objects, back to front. */
    List<LevelObject> read(Node layer, Placement placement) throws LedgeException {
        List<Map.Entry<Double, LevelObject>> byDepth = new ArrayList<>();
        boolean topDown =
                layer.get("draworder").oneOf(List.of("topdown", "index")).equals("topdown");
        for (Node object : layer.get("objects").items()) {
            byDepth.add(Map.entry(topDown ? object.get("y").number(0) : 0, read(stated(object), placement)));
        }
        return byDepth.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private Stated stated(Node object) throws LedgeException {
        return new Stated(
                object, object.has("template") ? shelf.template(object.get("template")) : object.get("template"));
    }

    private LevelObject read(Stated object, Placement layer) throws LedgeException {
        String id = requireNonNull(ids.get(object.own()));
        int gid = object.get("gid").bits();
        GidTable.Found tile = gid == 0 ? null : tableFor(object).find(gid).orElse(null);
        if (gid != 0 && tile == null) {
            intake.losses().add("These objects show a tile that no tileset has, and became plain boxes", id);
        }
        ObjectForm form = new ObjectForm(object, layer.offset());
        Props props = tile == null
                ? form.ofShape(loss -> intake.losses().add(loss, id))
                : Stating.unlessUsual(
                        ObjectProperties.TINT, form.ofTile(tile, gid, sprites.lookOf(tile)), layer.tintText());
        // Each edge of a solid outline becomes an object.
        intake.allowance()
                .spendObjects(props.items(ShapeProperties.POINTS.name()).size(), object.own());
        props = Stating.unlessUsual(
                ObjectProperties.VISIBLE, props, object.get("visible").flag(true));
        props = Stating.unlessUsual(
                ObjectProperties.OPACITY, props, object.get("opacity").number(1, 0, 1));
        String name = object.get("name").text("");
        props = name.isBlank() || name.equals(id) ? props : props.with(Retained.NAME, name);
        Optional<TiledTileset.Entry> entry =
                tile == null ? Optional.empty() : tile.tileset().entry(tile.id());
        Map<String, Value> merged =
                entry.map(TiledTileset.Entry::custom).orElse(Props.EMPTY).toMap();
        merged.putAll(properties.of(object.template().get("object")).toMap());
        merged.putAll(properties.of(object.own()).toMap());
        Props custom = Props.of(merged);
        List<String> hints = PropertyReader.hints(custom);
        String type = Stream.of(
                        TiledTileset.classOf(object.own()),
                        TiledTileset.classOf(object.template().get("object")),
                        entry.map(TiledTileset.Entry::type).orElse(""))
                .filter(each -> !each.isBlank())
                .findFirst()
                .map(stated ->
                        START.matcher(name).matches() && Vocabulary.kind(stated).isEmpty() ? stated + " start" : stated)
                .orElseGet(() -> standIn(object, name, hints, layer));
        props = PropertyReader.given(props, custom);
        if (object.template().isPresent() || entry.isPresent()) {
            // What a template or a tile states is read once, but copied to every object that uses it.
            intake.allowance().spendValues(weight(props), object.own());
        }
        return new LevelObject(
                id,
                classes.enter(
                        type,
                        props,
                        Stream.concat(hints.stream(), Stream.of(layer.name())).toList()),
                props);
    }

    /** What an object with no class goes by: a telling name, its template, or else its layer with any telling property. */
    private static String standIn(Stated object, String name, List<String> hints, Placement layer) {
        if (isTelling(name)) {
            return name.replaceFirst("[\\s_-]*\\d+$", "");
        }
        if (object.template().isPresent()) {
            return FileNames.stem(object.template().file());
        }
        String place = layer.name().isBlank() ? "object" : layer.name();
        return isTelling(place)
                ? place
                : hints.stream()
                        .filter(ObjectReader::isTelling)
                        .findFirst()
                        .map(hint -> place + " " + hint)
                        .orElse(place);
    }

    private static boolean isTelling(String name) {
        return !name.isEmpty()
                && Vocabulary.kind(name)
                        .filter(kind -> !kind.equals(Mapping.NONE))
                        .isPresent();
    }

    /** A template numbers its tile by a tileset of its own. */
    private GidTable tableFor(Stated object) throws LedgeException {
        if (object.own().has("gid")) {
            return table;
        }
        Node template = object.template();
        GidTable known = templateTables.get(template.file());
        if (known == null) {
            known = shelf.table(template.has("tileset") ? List.of(template.get("tileset")) : List.of());
            templateTables.put(template.file(), known);
        }
        return known;
    }

    private static int weight(Value value) {
        Collection<Value> inner = value instanceof Props props
                ? props.toMap().values()
                : value instanceof Value.Items list ? list.values() : List.of();
        return 1
                + inner.stream().mapToInt(ObjectReader::weight).sum()
                + (value instanceof Value.Text text ? text.value().length() / Allowance.LETTERS_IN_A_VALUE : 0);
    }
}
