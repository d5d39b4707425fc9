package dev.ledge.runtime.game;

import java.util.HashMap;
import java.util.Map;

/** Does what each of the vocabulary's actions says. */
final class Actions {
    private static final Map<String, Action> BY_TYPE = all();

    private Actions() {}

    /** An action of an unknown type does nothing. */
    static Action of(String type) {
        return BY_TYPE.getOrDefault(type, run -> true);
    }

    static boolean has(String type) {
        return BY_TYPE.containsKey(type);
    }

    private static Map<String, Action> all() {
        Map<String, Action> actions = new HashMap<>();
        SettingActions.addTo(actions);
        FlowActions.addTo(actions);
        SoundActions.addTo(actions);
        MotionActions.addTo(actions);
        ShowActions.addTo(actions);
        SpawnActions.addTo(actions);
        ExtendedBehaviour.extensions()
                .flatMap(extension -> extension.actions().stream())
                .forEach(type -> actions.putIfAbsent(type.clause().type(), type.action()));
        return Map.copyOf(actions);
    }
}
