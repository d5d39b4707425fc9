package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.Playing;
import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a voice to each of the sound emitters that the listener is within range of, or to the loudest of them. */
final class Emitters {
    private static final int MOST_HEARD = 32;
    private static final double FADE_SECONDS = 0.05;

    private final Jukebox jukebox;
    /** By the ids of the entities, which outlast restores and edits. */
    private final Map<String, Sounding> sounding = new LinkedHashMap<>();

    private record Sounding(Object identity, boolean loop, Optional<Playing> playing) {}

    private record InRange(SoundEmitter emitter, Vec offset, double gain) {}

    Emitters(Jukebox jukebox) {
        this.jukebox = jukebox;
    }

    void follow(Game game, List<SoundEmitter> emitters, boolean paused) {
        Box view = game.camera(1);
        Entity ear = AudioProperties.LISTENER
                        .get(AudioProperties.AUDIO.in(game.stage().props()))
                        .equals("camera")
                ? null
                : game.player().orElse(null);
        Vec place = ear == null ? view.centre() : ear.box().centre();
        Vec velocity = ear == null
                ? view.centre().minus(game.camera(0).centre()).times(game.tickRate())
                : velocityOf(ear, game);
        Set<String> heard = new HashSet<>();
        for (InRange near : loudest(game, emitters, place)) {
            Entity entity = near.emitter().entity;
            Take take = new Take(
                    near.gain(),
                    near.emitter().pitchFor(near.offset(), velocity, velocityOf(entity, game)),
                    near.offset().x() / (view.width() / 2));
            heard.add(entity.id());
            sound(entity.id(), near.emitter().settings, take, paused);
        }
        sounding.keySet().stream().filter(id -> !heard.contains(id)).toList().forEach(this::stop);
    }

    /** Has those that play once do so again, as when their level starts anew. */
    void rearm() {
        List.copyOf(sounding.keySet()).stream()
                .filter(id -> !requireNonNull(sounding.get(id)).loop())
                .forEach(this::stop);
    }

    void stopAll() {
        List.copyOf(sounding.keySet()).forEach(this::stop);
    }

    private static List<InRange> loudest(Game game, List<SoundEmitter> emitters, Vec place) {
        List<InRange> found = new ArrayList<>();
        for (SoundEmitter emitter : emitters) {
            Vec offset = game.sounds().placeOf(emitter.entity).minus(place);
            if (emitter.entity.isAlive() && offset.dot(offset) < emitter.range * emitter.range) {
                found.add(new InRange(emitter, offset, emitter.gainAt(offset.length())));
            }
        }
        found.sort(Comparator.comparingDouble(InRange::gain).reversed());
        return found.subList(0, Math.min(MOST_HEARD, found.size()));
    }

    private void sound(String id, Props settings, Take take, boolean paused) {
        String name = AudioProperties.SOUND.get(settings);
        boolean loop = AudioProperties.LOOP.get(settings);
        Object identity = jukebox.identityOf(name);
        Sounding now = sounding.get(id);
        if (now == null || !now.identity().equals(identity) || now.loop() != loop) {
            stop(id);
            if (!paused) {
                sounding.put(id, new Sounding(identity, loop, jukebox.playApart(name, loop, take)));
            }
        } else {
            now.playing().ifPresent(playing -> {
                playing.set(take);
                playing.voice().setPaused(paused);
            });
        }
    }

    private void stop(String id) {
        Sounding gone = sounding.remove(id);
        if (gone != null) {
            gone.playing().ifPresent(playing -> playing.voice().stop(FADE_SECONDS));
        }
    }

    /** It goes by the last tick's movement, which includes being carried or animated. */
    private static Vec velocityOf(Entity entity, Game game) {
        return entity.box(1).topLeft().minus(entity.box(0).topLeft()).times(game.tickRate());
    }
}
