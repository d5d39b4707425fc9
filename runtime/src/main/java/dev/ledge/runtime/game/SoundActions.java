package dev.ledge.runtime.game;

import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.model.Buses;
import java.util.Map;

/** The actions that play, stop and mix sounds. */
final class SoundActions {
    private SoundActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put(
                "playSound",
                Action.atOnce(run -> run.game
                        .sounds()
                        .play(
                                run.text("sound"),
                                new Take(run.number("volume"), run.number("pitch"), 0),
                                run.actor.entity)));
        actions.put("stopSound", Action.atOnce(run -> {
            if (run.text("command").equals("pause")) {
                run.game.sounds().pause(run.text("sound"));
            } else {
                run.game.sounds().stop(run.text("sound"));
            }
        }));
        actions.put("stopAllSounds", Action.atOnce(run -> run.game.sounds().stopAll()));
        actions.put("setMusic", Action.atOnce(run -> run.game.sounds().setMusic(run.text("music"))));
        actions.put(
                "setBus",
                Action.atOnce(run -> run.game
                        .sounds()
                        .setBus(run.text("bus"), run.text("property"), SettingActions.fitted(run, Buses.SECTIONS))));
    }
}
