package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import java.util.Map;

/** The actions that change what is seen. */
final class ShowActions {
    private ShowActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put(
                "show", Action.toEach((run, entity) -> entity.set(ObjectProperties.VISIBLE.name(), Value.Bool.TRUE)));
        actions.put(
                "hide", Action.toEach((run, entity) -> entity.set(ObjectProperties.VISIBLE.name(), Value.Bool.FALSE)));
        actions.put("flip", Action.toEach((run, entity) -> {
            Property<Boolean> flip =
                    run.text("way").equals("left to right") ? ObjectProperties.FLIP_X : ObjectProperties.FLIP_Y;
            entity.set(flip.name(), Value.of(!flip.get(entity.props())));
        }));
        actions.put(
                "reorder",
                Action.toEach((run, entity) ->
                        run.game.effects().reorder(entity, run.text("side").equals("front"))));
        actions.put("playClip", Action.toEach((run, entity) -> {
            entity.repaint(ObjectProperties.CLIP.name(), run.value("clip"));
            entity.condition.poseSince = run.game.tick();
        }));
        actions.put("timeline", ShowActions::steerTimeline);
        actions.put(
                "switchPalette",
                Action.atOnce(run -> run.game.setLevelProperty(Level.PALETTE.name(), run.value("palette"))));
        actions.put("say", ShowActions::say);
        actions.put(
                "shake", Action.atOnce(run -> run.game.effects().shake(run.number("strength"), run.number("seconds"))));
        actions.put(
                "penDown",
                Action.toEach((run, entity) -> run.game.effects().pen().down(entity, ink(run), run.number("width"))));
        actions.put(
                "penUp", Action.toEach((run, entity) -> run.game.effects().pen().up(entity)));
        actions.put(
                "stamp", Action.toEach((run, entity) -> run.game.effects().pen().stamp(entity)));
        actions.put("clearPen", Action.atOnce(run -> run.game.effects().pen().clear()));
    }

    private static Rgba ink(Run run) {
        Rgba color = run.game.catalog().color(run.text("color"));
        if (color == null) {
            throw new IllegalArgumentException(Subject.quote(run.text("color")) + " is no colour.");
        }
        return color;
    }

    private static boolean say(Run run) {
        double seconds = Values.number(run.keep("seconds", () -> Value.of(run.number("seconds"))));
        if (run.ticks() == 0) {
            run.objects("who")
                    .forEach(entity -> run.game
                            .effects()
                            .say(entity, run.text("text"), run.text("how").equals("think"), seconds));
        }
        return run.ticks() >= run.game.ticksIn(seconds);
    }

    private static boolean steerTimeline(Run run) {
        String id = run.text("timeline");
        Playback playback = run.game.animator.playback(run.actor.entity, id);
        playback = playback != null ? playback : run.game.timelines().get(id);
        if (run.ticks() == 0) {
            switch (run.text("command")) {
                case "restart" -> playback.restart();
                case "pause" -> playback.pause();
                case "stop" -> playback.stop();
                default -> playback.play();
            }
        }
        return !run.text("command").equals("play to its end") || !playback.isPlaying();
    }
}
