package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Values;
import java.util.List;
import java.util.Map;

/** The actions that set variables and properties. */
final class SettingActions {
    private SettingActions() {}

    static void addTo(Map<String, Action> actions) {
        actions.put(
                "setVariable",
                Action.atOnce(run -> run.game.variables().set(run.text("variable"), run.value("value"))));
        actions.put(
                "changeVariable",
                Action.atOnce(run -> run.game
                        .variables()
                        .set(
                                run.text("variable"),
                                run.game.variables().number(run.text("variable")) + run.number("by"))));
        actions.put(
                "setProperty",
                Action.toEach((run, entity) -> Traits.set(entity, run.text("property"), run.value("value"))));
        actions.put(
                "changeProperty",
                Action.toEach((run, entity) -> Traits.set(
                        entity,
                        run.text("property"),
                        Values.of(Values.number(Traits.get(entity, run.text("property"))) + run.number("by")))));
        actions.put(
                "setLevelProperty",
                Action.atOnce(run -> run.game.setLevelProperty(run.text("property"), fitted(run, Level.SECTIONS))));
        actions.put("setLayerProperty", Action.atOnce(run -> {
            Layer layer = run.game.stage().layer(run.text("layer"));
            run.game.setLayerProperty(
                    run.text("layer"), run.text("property"), fitted(run, layer == null ? List.of() : layer.sections()));
        }));
    }

    /** The statement's {@code value}, made to suit the {@code property} that it names among these sections. */
    static Value fitted(Run run, List<Section> sections) {
        Value value = run.value("value");
        return Animatable.find(sections, Settings.path(run.text("property")))
                .map(target -> Traits.fitted(target, value))
                .orElse(value);
    }
}
