package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Guesses a {@link Mapping} from names, and holds the guesses against what the levels look like. */
final class Guesser {
    /** A layer that covers this share of its level is a floor seen from above, or a backdrop, whatever its name. */
    private static final double FULL = 0.9;

    private static final String PLAYER = "player";

    private final Imported imported;
    private final Map<Mappable, String> choices = new LinkedHashMap<>();
    private final Map<String, List<TileLayer>> layers = new HashMap<>();
    private final Set<String> collidingTilesets = new HashSet<>();
    private boolean seenFromAbove;

    Guesser(Imported imported) {
        this.imported = imported;
        imported.mappables().forEach(mappable -> choices.put(mappable, Mapping.NONE));
        for (Level level : imported.project().levels().values()) {
            level.tileLayers()
                    .forEach(layer -> layers.computeIfAbsent(layer.name(), unused -> new ArrayList<>())
                            .add(layer));
        }
    }

    Mapping guess() {
        Mapping blank = new Mapping(choices);
        blank.forAll(Mappable.TileClass.class).keySet().forEach(this::guessTiles);
        imported.project().definitions().tilesets().forEach((name, tileset) -> {
            if (tileset.described().values().stream().anyMatch(tile -> tile.collision() != Tile.Collision.NONE)) {
                collidingTilesets.add(name);
            }
        });
        Set<Mappable.LayerName> named = blank.forAll(Mappable.LayerName.class).keySet();
        boolean hasCollisionLayer = named.stream().anyMatch(Guesser::saysCollision);
        named.forEach(layer -> choices.put(layer, guessLayer(layer, hasCollisionLayer)));
        Set<Mappable.ObjectClass> classes =
                blank.forAll(Mappable.ObjectClass.class).keySet();
        classes.forEach(objects -> choices.put(objects, guessKind(objects)));
        keepOnePlayer(classes);
        if (choices.containsValue(PLAYER)
                && choices.values().stream().noneMatch(Set.of("solid", Mapping.BY_TILE, "platform")::contains)) {
            // A player needs something to stand on, and a map's one layer that could be it seldom has a telling name.
            List<Mappable.LayerName> possible = named.stream()
                    .filter(layer -> meaning(layer).isEmpty() && !isFull(layer))
                    .toList();
            if (possible.size() == 1) {
                choices.put(possible.get(0), "solid");
            }
        }
        choices.replaceAll((mappable, choice) -> seenFromAbove && choice.equals(PLAYER) ? "explorer" : choice);
        return new Mapping(choices);
    }

    private void guessTiles(Mappable.TileClass tiles) {
        String collision = Vocabulary.collision(tiles.name()).orElse(Mapping.NONE);
        choices.put(tiles, collision);
        if (!collision.equals(Mapping.NONE)) {
            collidingTilesets.add(tiles.tileset());
        }
    }

    private String guessLayer(Mappable.LayerName layer, boolean hasCollisionLayer) {
        Optional<String> meaning = meaning(layer);
        boolean tilesSay = layers.getOrDefault(layer.name(), List.of()).stream()
                .anyMatch(each -> !Collections.disjoint(each.tilesets(), collidingTilesets));
        if (meaning.isPresent() && !meaning.get().equals("solid")) {
            return meaning.get();
        }
        if (meaning.isPresent() && Vocabulary.mentions(layer.name(), "ground floor terrain") && isFull(layer)) {
            seenFromAbove = true;
            return tilesSay ? Mapping.BY_TILE : Mapping.NONE;
        }
        if (tilesSay) {
            return Mapping.BY_TILE;
        }
        return meaning.isPresent() && (saysCollision(layer) || !hasCollisionLayer) ? "solid" : Mapping.NONE;
    }

    private static Optional<String> meaning(Mappable.LayerName layer) {
        return Stream.concat(layer.hints().stream(), Stream.of(layer.name()))
                .flatMap(words -> Vocabulary.collision(words).stream())
                .findFirst();
    }

    private static boolean saysCollision(Mappable.LayerName layer) {
        return Vocabulary.saysCollision(layer.name()) || layer.hints().stream().anyMatch(Vocabulary::saysCollision);
    }

    private boolean isFull(Mappable.LayerName named) {
        double[] covered = {0};
        double whole = 0;
        for (Level level : imported.project().levels().values()) {
            for (TileLayer layer : level.tileLayers()) {
                if (layer.name().equals(named.name())) {
                    double cell = layer.cellSize().x() * layer.cellSize().y();
                    layer.grid().forEach((column, row, tile) -> covered[0] += cell);
                    whole += level.bounds().width() * level.bounds().height();
                }
            }
        }
        return covered[0] >= FULL * whole;
    }

    private static String guessKind(Mappable.ObjectClass objects) {
        String kind = objects.choices().stream()
                .filter(objects.name()::equalsIgnoreCase)
                .findFirst()
                .or(() -> Stream.concat(Stream.of(objects.name()), objects.hints().stream())
                        .flatMap(words -> Vocabulary.kind(words).stream())
                        .findFirst())
                .orElse(Mapping.NONE);
        return kind.equals("platform") && objects.hints().contains("dynamic") ? "crate" : kind;
    }

    /** "Spawn" and "start" may be anybody's, so they count only where no class is plainly the player's, and only one to a level. */
    private void keepOnePlayer(Set<Mappable.ObjectClass> classes) {
        List<Mappable.ObjectClass> players = classes.stream()
                .filter(objects -> PLAYER.equals(choices.get(objects)))
                .toList();
        players.forEach(objects -> choices.put(objects, Mapping.NONE));
        players.stream()
                .filter(objects -> Vocabulary.mentions(objects.name(), "player hero avatar"))
                .findFirst()
                .or(() -> players.stream().filter(this::isAloneInEachLevel).findFirst())
                .ifPresent(objects -> choices.put(objects, PLAYER));
    }

    private boolean isAloneInEachLevel(Mappable.ObjectClass objects) {
        return imported.project().levels().values().stream()
                .allMatch(level -> level.objects()
                                .filter(object -> object.kind().equals(objects.kind()))
                                .count()
                        <= 1);
    }
}
