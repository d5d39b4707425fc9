package dev.ledge.editor.panels.problems;

import dev.ledge.editor.analysis.DesignCheck;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.References;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finding, and what to select in order to mend it. */
record Concern(Finding finding, Selection culprit) {
    /** Checks a level that holds all of its definitions, errors first. It waits for images, so call it in the background. */
    static List<Concern> in(Level scene, Assets assets) {
        Catalog catalog = BuiltIns.catalog(scene);
        Stream<Concern> ofObjects = Stream.concat(
                        References.check(scene, catalog, Behaviours.SCHEMA).stream(), DesignCheck.check(scene).stream())
                .map(finding -> new Concern(
                        finding,
                        Selection.of(Stream.ofNullable(finding.object()).toList())));
        Stream<Concern> ofImages = scene.definitions().sprites().entrySet().stream()
                .flatMap(sprite ->
                        Images.check(Definitions.NONE.withSprites(Map.ofEntries(sprite)), assets::failure).stream()
                                .map(finding -> new Concern(finding, usersOf(sprite.getKey(), scene, catalog))));
        return Stream.concat(ofImages, ofObjects)
                .sorted(Comparator.comparing(concern -> concern.finding().severity()))
                .toList();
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

    Remark remark() {
        String message = finding.message();
        return new Remark(
                finding.severity() == Severity.ERROR ? Remark.Tone.ERROR : Remark.Tone.WARNING,
                Character.toUpperCase(message.charAt(0)) + message.substring(1),
                culprit,
                null,
                List.of());
    }
}
