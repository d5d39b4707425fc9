package dev.ledge.editor.panels.problems;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.editor.analysis.Fault;
import dev.ledge.editor.analysis.ReferenceCheck;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.audio.SoundProblems;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fault, and what to turn to in order to mend it.
 *
 * @param kind the kind that it is in; empty if it is in none
 */
record Concern(Fault fault, Selection culprit, @Nullable Box place, String kind) {
    /**
     * Checks a level that holds all of its definitions. It waits for images, so call it in the background.
     *
     * @param folder where the paths of custom properties start; null for a level that has none yet
     */
    static List<Concern> in(Level scene, Assets assets, @Nullable Path folder) {
        Catalog catalog = BuiltIns.catalog(scene);
        Stream<Concern> ofLevel = Stream.of(
                        ReferenceCheck.faults(scene).stream(),
                        DesignCheck.faults(scene).stream(),
                        SoundProblems.check(scene.definitions(), scene.props()).stream()
                                .map(Concern::incurable),
                        Stream.ofNullable(folder)
                                .flatMap(start -> ReferenceCheck.missingFiles(scene, start).stream())
                                .map(Concern::incurable))
                .flatMap(faults -> faults)
                .map(fault -> located(fault, scene, catalog));
        Stream<Concern> ofSprites = scene.definitions().sprites().entrySet().stream()
                .flatMap(sprite ->
                        Images.check(Definitions.NONE.withSprites(Map.ofEntries(sprite)), assets::failure).stream()
                                .map(finding -> new Concern(
                                        incurable(finding), usersOf(sprite.getKey(), scene, catalog), null, "")));
        Stream<Concern> ofTilesets =
                Images.check(Definitions.NONE.withTilesets(scene.definitions().tilesets()), assets::failure).stream()
                        .map(finding -> located(incurable(finding), scene, catalog));
        return Stream.of(ofSprites, ofTilesets, ofLevel)
                .flatMap(concerns -> concerns)
                .toList();
    }

    /** Its row. A cure's button hands the cure to {@code mend}, and that of a fault in a kind hands the kind to {@code inspect}. */
    Remark remark(Consumer<Fault.Fix> mend, Consumer<String> inspect) {
        String message = fault.finding().message();
        Remark remark = new Remark(
                fault.finding().severity() == Severity.ERROR ? Remark.Tone.ERROR : Remark.Tone.WARNING,
                Character.toUpperCase(message.charAt(0)) + message.substring(1),
                culprit,
                place,
                fault.fixes().stream()
                        .map(fix -> new Remark.Offer(fix.label(), () -> mend.accept(fix)))
                        .toList());
        return kind.isEmpty() ? remark : remark.offering("Edit the kind", () -> inspect.accept(kind));
    }

    private static Fault incurable(Finding finding) {
        return new Fault(finding, null, List.of());
    }

    private static Concern located(Fault fault, Level scene, Catalog catalog) {
        String id = fault.finding().object();
        LevelObject owner = id == null ? null : Parts.owner(scene, id);
        if (id != null && owner != null) {
            return new Concern(
                    fault,
                    Selection.of(List.of(owner.id())),
                    fault.place(),
                    owner.id().equals(id) ? "" : catalog.partsOrigin(owner.kind()));
        }
        List<String> steps = fault.finding().place().steps();
        String list = steps.size() < 2 ? "" : steps.get(0);
        return new Concern(
                fault,
                list.equals(Keys.LAYERS)
                        ? Selection.ofLayer(scene.layers()
                                .get(Integer.parseInt(steps.get(1)))
                                .id())
                        : Selection.NONE,
                fault.place(),
                list.equals(Keys.KINDS) ? steps.get(1) : "");
    }

    private static Selection usersOf(String sprite, Level scene, Catalog catalog) {
        return scene.layers().stream()
                .filter(layer -> layer instanceof ImageLayer
                        && ImageLayer.SPRITE.get(layer.props()).equals(sprite))
                .findFirst()
                .map(layer -> Selection.ofLayer(layer.id()))
                .orElseGet(() -> Selection.ofObjects(scene.objects()
                        .filter(object -> ObjectProperties.SPRITE
                                .get(catalog.resolve(object))
                                .equals(sprite))
                        .toList()));
    }
}
