package dev.ledge.editor.document;

import dev.ledge.editor.document.kinds.Applying;
import dev.ledge.editor.document.kinds.CustomEdits;
import dev.ledge.editor.document.kinds.KindRenaming;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.kinds.ObjectRenaming;
import dev.ledge.editor.document.kinds.Packing;
import dev.ledge.editor.document.kinds.Unpacking;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.document.rules.VariableEdits;
import dev.ledge.editor.document.tiles.Ink;
import dev.ledge.editor.document.tiles.LevelResize;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes edits of every sort, with arguments from seeded dice. */
final class RandomEdits {
    private static final List<String> KINDS = List.of("wall", "coin", "enemy", "lift", "slope", "text", "crate");

    private final OpenLevel open;
    private final Random random;
    private final Map<String, Runnable> sorts = new LinkedHashMap<>();
    private int made;

    RandomEdits(OpenLevel open, Random random) {
        this.open = open;
        this.random = random;
        addObjectEdits();
        addLayerAndTileEdits();
        addKindEdits();
        addRuleEdits();
        addOtherEdits();
    }

    Set<String> sorts() {
        return sorts.keySet();
    }

    /** Makes one edit, which may come to nothing, and says which sort it was. */
    String next() {
        String sort = any(List.copyOf(sorts.keySet())).orElseThrow();
        sorts.get(sort).run();
        return sort;
    }

    private void addObjectEdits() {
        ofLevel(
                "place",
                level ->
                        add(level, ObjectEdits.create(open.catalog(), any(KINDS).orElseThrow(), box())));
        ofLevel(
                "draw",
                level -> add(
                        level, ShapeEdits.create(open.catalog(), random.nextBoolean() ? "polygon" : "ellipse", box())));
        ofLevel("delete", level -> GroupEdits.remove(level, open.catalog(), some(2)));
        ofLevel("move", level -> ObjectEdits.move(level, open.catalog(), some(4), point().times(0.1)));
        ofLevel(
                "turn",
                level -> Reshaping.of(open)
                        .turn(level, some(3), point(), random.nextBoolean() ? 90 : random.nextInt(360)));
        ofLevel("mirror", level -> Reshaping.of(open).mirror(level, some(3), point(), random.nextBoolean()));
        ofLevel(
                "stretch",
                level -> Reshaping.of(open).stretch(level, some(3), new Box(0, 0, 100, 100), new Box(5, 5, 110, 90)));
        ofLevel(
                "align",
                level -> any(List.of(Alignment.values())).orElseThrow().apply(level, Reshaping.of(open), some(4)));
        ofLevel("distribute", level -> Alignment.distribute(level, Reshaping.of(open), some(5), random.nextBoolean()));
        ofLevel("restack", level -> ObjectEdits.restack(level, some(3), random.nextBoolean()));
        ofLevel("group", level -> GroupEdits.group(level, open.catalog(), some(3), name()));
        ofLevel("ungroup", level -> GroupEdits.ungroup(level, open.catalog(), some(40)));
        ofLevel(
                "path",
                level -> one().map(id -> ShapeEdits.setPath(
                                level, open.catalog(), id, List.of(point(), point(), point()), random.nextBoolean()))
                        .orElse(level));
        ofLevel(
                "type",
                level -> ObjectEdits.update(
                        level, some(2), object -> TextEdits.withText(open.catalog(), object, "\"é\\\n" + name())));
        ofLevel("fence", level -> Fences.fence(level, open.catalog(), ObjectEdits.inDrawingOrder(level, some(20))));
        ofLevel(
                "duplicate",
                level -> Copies.beside(level, open.catalog(), some(2)).addBesideOriginals(level));
        ofLevel(
                "rename object",
                level -> one().map(id -> ObjectRenaming.rename(level, open.catalog(), id, name()))
                        .orElse(level));
        sorts.put(
                "paste",
                () -> one().ifPresent(id -> Clipping.parse(
                                Clipping.of(open.scene(), Set.of(id)).text())
                        .orElseThrow()
                        .pasteInto(open, point(), 16)));
    }

    private void addLayerAndTileEdits() {
        ofLevel(
                "add layer",
                level -> LayerEdits.insert(
                        level,
                        random.nextInt(9),
                        random.nextBoolean()
                                ? LayerEdits.objectLayer(level)
                                : LayerEdits.tileLayer(level, new Vec(16, 48))));
        ofLayer("move layer", (level, id) -> LayerEdits.move(level, id, random.nextInt(9)));
        ofLayer("set layer", (level, id) -> LayerEdits.set(level, id, Layer.OPACITY, Value.of(random.nextDouble())));
        ofLayer("delete layer", (level, id) -> level.layers().size() > 8 ? LayerEdits.remove(level, id) : level);
        ofLevel(
                "move to layer",
                level -> any(level.objectLayers())
                        .map(layer -> ObjectEdits.moveToLayer(level, some(3), layer.id()))
                        .orElse(level));
        ofTiles("stamp", (level, layer) -> paint(level, layer, new Ink.Pattern(stamp().turnedRight())));
        ofTiles("scatter", (level, layer) -> paint(level, layer, new Ink.Scatter(stamp(), random.nextLong())));
        ofTiles("terrain", (level, layer) -> paint(level, layer, new Ink.OfTerrain(TilesetEdits.BUILT_IN, "earth")));
        ofTiles("erase", (level, layer) -> paint(level, layer, new Ink.Eraser()));
        ofTiles(
                "fill",
                (level, layer) -> TileEdits.fill(
                        level, open.catalog().definitions(), layer, new Ink.Pattern(stamp()), Spot.cornerOf(area())));
        ofTiles("move tiles", (level, layer) -> {
            CellArea from = area();
            return TileEdits.replace(
                    level,
                    open.catalog().definitions(),
                    layer,
                    from,
                    Stamp.capture(layer, from),
                    Spot.cornerOf(area()));
        });
        ofLevel(
                "resize level",
                level -> new LevelResize(
                                point().plus(new Vec(600, 500)),
                                new Vec(random.nextInt(3) / 2.0, random.nextInt(3) / 2.0),
                                false)
                        .applyTo(level, open.catalog()));
        sorts.put(
                "edit tileset",
                () -> TilesetEdits.edit(
                        open,
                        "Edit",
                        edits -> edits.with(
                                TilesetEdits.BUILT_IN,
                                TilesetEdits.set(
                                        open.catalog().definitions().tilesets().get(TilesetEdits.BUILT_IN),
                                        List.of(random.nextInt(8)),
                                        Tile.HEIGHT,
                                        Value.of(random.nextDouble(0.1, 1))))));
    }

    private void addKindEdits() {
        ofKinds("make kind", kinds -> one().isEmpty() ? kinds : Packing.makeKind(kinds, some(3), name(), name()));
        ofOwnKind(
                "edit kind", (kinds, kind) -> kinds.update(kind, props -> props.with("opacity", random.nextDouble())));
        ofOwnKind("rename kind", (kinds, kind) -> KindRenaming.renameKind(kinds, kind, name()));
        ofOwnKind(
                "declare",
                (kinds, kind) -> kinds.update(
                        kind, props -> CustomEdits.declare(props, "", name(), Props.EMPTY.with("type", "integer"))));
        ofOwnKind("delete kind", (kinds, kind) -> Unpacking.deleteKind(kinds, kind, random.nextInt(4) == 0));
        ofOwnKind(
                "rename part",
                (kinds, kind) -> any(Parts.statedIn(kinds.stated(kind)))
                        .map(part -> KindRenaming.renamePart(kinds, kind, part.id(), name()))
                        .orElse(kinds));
        ofOwnKind("duplicate kind", (kinds, kind) -> kinds.duplicated(kind, name()));
        ofLevel("unpack", level -> Unpacking.unpack(level, Kinds.of(open), some(30)));
        ofLevel("revert", level -> Applying.revert(level, open.catalog(), some(10)));
    }

    private void addRuleEdits() {
        ofRules(
                "add rule",
                (book, spot) -> book.added(
                        new Rule(book.freeName("r"), Props.EMPTY.with("when", Props.EMPTY.with("type", "start"))),
                        spot.rule()));
        ofRules(
                "add action",
                (book, spot) ->
                        book.inserted(spot, Props.EMPTY.with("type", "wait").with("seconds", random.nextInt(9))));
        ofRules("change rules", (book, spot) -> switch (random.nextInt(5)) {
            case 0 -> book.moved(spot.rule(), 0);
            case 1 -> book.switched(spot.rule(), random.nextBoolean());
            case 2 -> book.without(spot);
            case 3 -> book.without(spot.rule());
            default -> book.moved(spot, spot.withIndex(1));
        });
        sorts.put(
                "variable",
                () -> Kinds.edit(
                        open,
                        "variable",
                        files -> VariableEdits.set(
                                files, random.nextBoolean(), "v" + random.nextInt(3), Value.of(random.nextInt(9)))));
    }

    private void ofRules(String sort, BiFunction<Rulebook, RuleSpot, Rulebook> edit) {
        sorts.put(
                sort,
                () -> any(List.of(RuleOwner.LEVEL, RuleOwner.PROJECT))
                        .orElseThrow()
                        .edit(
                                open,
                                sort,
                                book -> edit.apply(
                                        book.names().isEmpty()
                                                ? book.added(
                                                        new Rule(
                                                                book.freeName("r"),
                                                                Props.EMPTY.with(
                                                                        "when", Props.EMPTY.with("type", "tick"))),
                                                        "")
                                                : book,
                                        new RuleSpot(any(book.names()).orElse("r"), Rule.Part.DO, 0))));
    }

    private void addOtherEdits() {
        ofLevel("guide", level -> RulerGuides.add(level, random.nextBoolean(), random.nextInt(500)));
        ofLevel(
                "collision",
                level -> CollisionEdits.respond(
                        level,
                        Props.EMPTY,
                        "crate",
                        any(KINDS).orElseThrow(),
                        any(Groups.RESPONSES).orElseThrow()));
        ofLevel(
                "rule",
                level -> ObjectEdits.update(
                        level,
                        some(1),
                        object -> object.withProps(new Rule(name(), Props.EMPTY)
                                .with(Rule.Part.WHEN, List.of(Props.EMPTY.with("type", "start")))
                                .setIn(object.props()))));
        ofLevel(
                "animate",
                level -> one().map(id -> level.withTimelines(Stream.concat(
                                        level.timelines().stream(),
                                        Stream.of(new Timeline(
                                                name(),
                                                Props.EMPTY,
                                                List.of(Track.of(Track.Scope.OBJECT, id, "x")
                                                        .withKeys(List.of(Props.EMPTY
                                                                .with("frame", 0)
                                                                .with("value", 5)))))))
                                .toList()))
                        .orElse(level));
        ofLevel(
                "move keys",
                level -> level.withTimelines(level.timelines().stream()
                        .map(timeline -> timeline.tracks().isEmpty()
                                ? timeline
                                : KeyEdits.move(
                                                timeline,
                                                KeyRef.allOn(timeline, 0).collect(Collectors.toSet()),
                                                1,
                                                2)
                                        .timeline())
                        .toList()));
        sorts.put(
                "add swatch",
                () -> Palettes.edit(
                        open,
                        "Edit",
                        palettes -> PaletteEdits.addToLevelsPalette(
                                palettes, List.of(new Swatch(name(), new Rgba(random.nextInt()))))));
        sorts.put(
                "rename swatch",
                () -> any(open.catalog().swatchNames())
                        .ifPresent(swatch -> Palettes.edit(open, "Edit", Renaming.ofSwatch(swatch, name())::apply)));
        ofSound(
                "add sound",
                (edits, sound) ->
                        edits.with(name(), open.catalog().definitions().sounds().get(sound)));
        ofSound("set sound", (edits, sound) -> edits.with(sound, Sound.PITCH, Value.of(1 + random.nextInt(3))));
        ofSound(
                "rename sound",
                (edits, sound) -> edits.withMusic(sound).renamed(sound, edits.isOwn(sound) ? name() : sound));
        ofSound("delete sound", SoundEdits::without);
        ofSound(
                "set bus",
                (edits, sound) -> edits.withBus(sound, Buses.MUTE, Value.of(random.nextBoolean()))
                        .with(sound, Sound.BUS, Value.of(sound)));
        ofSound(
                "rename bus",
                (edits, sound) -> edits.withBus(sound).withBusRenamed(sound, random.nextBoolean() ? name() : ""));
        sorts.put(
                "add sprite",
                () -> SpriteEdits.edit(
                        open, "Edit", edits -> edits.with(name(), open.catalog().sprite("coin"))));
    }

    private void ofSound(String sort, BiFunction<SoundEdits, String, SoundEdits> edit) {
        sorts.put(
                sort,
                () -> any(List.copyOf(open.catalog().definitions().sounds().keySet()))
                        .ifPresent(sound -> SoundEdits.edit(open, sort, edits -> edit.apply(edits, sound))));
    }

    private void ofLevel(String sort, UnaryOperator<Level> edit) {
        sorts.put(sort, () -> open.edit(sort, edit));
    }

    private void ofLayer(String sort, BiFunction<Level, String, Level> edit) {
        ofLevel(
                sort,
                level -> any(level.layers())
                        .map(layer -> edit.apply(level, layer.id()))
                        .orElse(level));
    }

    private void ofTiles(String sort, BiFunction<Level, TileLayer, Level> edit) {
        ofLevel(
                sort,
                level -> any(level.tileLayers())
                        .map(layer -> edit.apply(level, layer))
                        .orElse(level));
    }

    private void ofKinds(String sort, UnaryOperator<Kinds> edit) {
        sorts.put(sort, () -> Kinds.edit(open, sort, edit));
    }

    private void ofOwnKind(String sort, BiFunction<Kinds, String, Kinds> edit) {
        ofKinds(
                sort,
                kinds -> any(kinds.catalog().definitions().kinds().keySet().stream()
                                .filter(kind -> !kinds.isBuiltIn(kind))
                                .toList())
                        .map(kind -> edit.apply(kinds, kind))
                        .orElse(kinds));
    }

    private Level add(Level level, LevelObject object) {
        return any(level.objectLayers())
                .map(layer -> ObjectEdits.add(
                        level, layer.id(), List.of(new LevelObject(name(), object.kind(), object.props()))))
                .orElse(level);
    }

    private Level paint(Level level, TileLayer layer, Ink ink) {
        return TileEdits.paint(level, open.catalog().definitions(), layer, ink, Spot.ORIGIN, List.of(area()));
    }

    private Stamp stamp() {
        return Stamp.of(TilesetEdits.BUILT_IN, random.ints(4, 0, 8).boxed().toList(), 2);
    }

    private CellArea area() {
        return new CellArea(random.nextInt(20), random.nextInt(10), random.nextInt(1, 9), random.nextInt(1, 9));
    }

    private Vec point() {
        return new Vec(random.nextInt(900), random.nextInt(600));
    }

    private Box box() {
        return new Box(0, 0, random.nextInt(8, 200), random.nextInt(8, 200)).moved(point());
    }

    private String name() {
        return "made" + made++;
    }

    private Optional<String> one() {
        return any(open.level().objects().map(LevelObject::id).toList());
    }

    private Set<String> some(int most) {
        return Stream.generate(this::one)
                .limit(most)
                .flatMap(Optional::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private <T> Optional<T> any(List<T> all) {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }
}
