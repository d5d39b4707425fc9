package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the definitions that a level cannot do without. */
public final class UsedDefinitions {
    private UsedDefinitions() {}

    /** Those of {@code among} that the scene's objects, backdrops and colours refer to, directly or through kinds. */
    public static Definitions of(Level scene, Definitions among) {
        Catalog catalog = BuiltIns.catalog(scene);
        Set<String> kinds = scene.objects()
                .map(LevelObject::kind)
                .distinct()
                .flatMap(kind -> catalog.lineage(kind).stream())
                .collect(Collectors.toSet());
        Set<String> sprites = new HashSet<>();
        kinds.forEach(kind -> sprites.add(ObjectProperties.SPRITE.get(catalog.kind(kind))));
        scene.objects().forEach(object -> sprites.add(ObjectProperties.SPRITE.get(object.props())));
        scene.layers().forEach(layer -> sprites.add(ImageLayer.SPRITE.get(layer.props())));
        return new Definitions(
                only(among.kinds(), kinds),
                only(among.sprites(), sprites),
                only(among.palettes(), Set.of(catalog.palette())));
    }

    private static <T> Map<String, T> only(Map<String, T> all, Set<String> names) {
        Map<String, T> kept = new LinkedHashMap<>(all);
        kept.keySet().retainAll(names);
        return kept;
    }
}
