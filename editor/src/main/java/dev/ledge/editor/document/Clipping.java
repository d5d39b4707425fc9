package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Copied objects, with the definitions they use. On the clipboard it is the text of a small level, so it can be pasted
 * into another level, another window or a text editor.
 */
public final class Clipping {

    private final Level level;

    private Clipping(Level level) {
        this.level = level;
    }

    /** Copies some of the objects of a level that holds all of its definitions, and whatever is in them. */
    public static Clipping of(Level scene, Set<String> ids) {
        Catalog catalog = BuiltIns.catalog(scene);
        Set<String> all = GroupEdits.withDescendants(scene, catalog, ids);
        List<LevelObject> objects = ObjectEdits.inDrawingOrder(scene, all).stream()
                .map(object ->
                        all.contains(Nesting.PARENT.get(object.props())) ? object : GroupEdits.withParent(object, ""))
                .toList();
        Map<String, Value> settings = scene.props().child(Groups.SETTINGS).toMap();
        settings.keySet()
                .retainAll(objects.stream()
                        .flatMap(object -> Groups.of(catalog, object.kind(), object.props()).stream())
                        .collect(Collectors.toSet()));
        Props props = withTagSettings(Level.PALETTE.set(Props.EMPTY, catalog.palette()), Props.of(settings));
        Level copied = new Level(
                props,
                scene.definitions(),
                List.of(new ObjectLayer("copied", Props.EMPTY, ObjectList.of(objects))),
                TrackEdits.animating(scene, all));
        return new Clipping(copied.withDefinitions(UsedDefinitions.of(copied, scene.definitions())));
    }

    /** Reads the clipboard's text; empty if it holds no objects. */
    public static Optional<Clipping> parse(String text) {
        return ClipboardLevel.parse(text)
                .filter(level -> level.objects().findAny().isPresent())
                .map(Clipping::new);
    }

    public String text() {
        return ClipboardLevel.text(level);
    }

    /** Adds copies of the objects to an open level, around a point, in whole steps of {@code grid} from where they were. */
    public void pasteInto(OpenLevel open, Vec centre, double grid) {
        Vec away = centre.minus(
                ObjectEdits.bounds(BuiltIns.catalog(level), level.objects().toList())
                        .orElseThrow()
                        .centre());
        paste(open, new Vec(Math.rint(away.x() / grid) * grid, Math.rint(away.y() / grid) * grid));
    }

    /** Adds copies of the objects to an open level, just where they were. */
    public void pasteInPlace(OpenLevel open) {
        paste(open, Vec.ZERO);
    }

    /** Whatever the level lacks comes along. Where it has a kind, a sprite, a sound or a swatch of the same name, that is used. */
    private void paste(OpenLevel open, Vec by) {
        Level target = open.level();
        Definitions known = open.catalog().definitions();
        Definitions missing = Definitions.NONE
                .withKinds(absent(level.definitions().kinds(), known.kinds()))
                .withSprites(absent(level.definitions().sprites(), known.sprites()))
                .withSounds(absent(level.definitions().sounds(), known.sounds()));
        Level arriving = level.withDefinitions(missing).withProps(level.props().without(Level.PALETTE.name()));
        Catalog catalog = new Catalog(known.over(missing), open.catalog().palette());
        Copies copies = Copies.of(catalog, level.objects().toList(), by, id -> Parts.owner(target, id) != null);
        Level furnished = target.withDefinitions(target.definitions()
                        .withKinds(joined(target.definitions().kinds(), missing.kinds()))
                        .withSprites(joined(target.definitions().sprites(), missing.sprites()))
                        .withSounds(joined(target.definitions().sounds(), missing.sounds())))
                .withProps(withTagSettings(
                        target.props(),
                        Props.of(absent(
                                level.props().child(Groups.SETTINGS).toMap(),
                                open.scene().props().child(Groups.SETTINGS).toMap()))));
        Level pasted = TrackEdits.animateCopies(
                ObjectEdits.add(furnished, open.activeLayer().map(Layer::id).orElse(""), copies.copies()),
                level.timelines(),
                copies.originals(),
                copies.copies());
        open.editProject(
                "Paste",
                unused -> withColors(new Palettes(open.projectWith(pasted), open.key), arriving)
                        .project(),
                copies.selection());
    }

    /** Adds the swatches and the palettes that what is arriving names, and that are not there yet. */
    private Palettes withColors(Palettes target, Level arriving) {
        List<Swatch> offered = Swatch.listOf(level.definitions()
                .palettes()
                .getOrDefault(BuiltIns.catalog(level).palette(), Props.EMPTY));
        Set<String> linked =
                Palettes.linksTo(offered.stream().map(Swatch::name).toList()).writtenIn(arriving);
        List<String> known = target.swatchNames(target.inUse());
        List<Swatch> lacking = offered.stream()
                .filter(swatch -> linked.contains("@" + swatch.name()) && !known.contains(swatch.name()))
                .toList();
        Palettes result = lacking.isEmpty() ? target : PaletteEdits.addToLevelsPalette(target, lacking);

        Map<String, Props> palettes = absent(level.definitions().palettes(), result.all());
        Level whole = arriving.withDefinitions(arriving.definitions().withPalettes(palettes));
        palettes.keySet()
                .removeIf(name -> Links.toPalette(name, name).writtenIn(whole).isEmpty());
        return palettes.isEmpty() ? result : result.changeFile(false, own -> own.putAll(palettes));
    }

    private static Props withTagSettings(Props level, Props settings) {
        return settings.isEmpty() ? level : level.with(Groups.SETTINGS, settings.over(level.child(Groups.SETTINGS)));
    }

    private static <T> Map<String, T> joined(Map<String, T> first, Map<String, T> then) {
        Map<String, T> all = new LinkedHashMap<>(first);
        all.putAll(then);
        return all;
    }

    private static <T> Map<String, T> absent(Map<String, T> offered, Map<String, T> known) {
        Map<String, T> absent = new LinkedHashMap<>(offered);
        absent.keySet().removeAll(known.keySet());
        return absent;
    }
}
