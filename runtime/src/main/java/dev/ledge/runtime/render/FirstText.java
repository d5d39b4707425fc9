package dev.ledge.runtime.render;

import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Formula;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out an object's text as a game would begin with it, so that a level at rest shows its labels at their true size. */
final class FirstText implements Formula.Scope {
    private static final Set<String> COUNTERS = Set.of("score", "time", "tick", "deaths");

    private final Props variables;
    private final Props self;
    private boolean needsGame;

    private FirstText(Props variables, Props self) {
        this.variables = variables;
        this.self = self;
    }

    /** The properties with their text filled in. A text that only a running game can fill, or that would vanish, is left. */
    static Props filled(Props resolved, Props variables) {
        if (!(resolved.get(ShapeProperties.TEXT.name()) instanceof Value.Text text)
                || text.value().indexOf('{') < 0) {
            return resolved;
        }
        FirstText scope = new FirstText(variables, resolved);
        String first = Values.text(Formula.read(text).formula().valueIn(scope));
        return scope.needsGame || first.isBlank() ? resolved : ShapeProperties.TEXT.set(resolved, first);
    }

    @Override
    public Value valueOf(List<String> name) {
        Optional<Value> known = Optional.empty();
        if (name.size() == 1) {
            known = Optional.ofNullable(COUNTERS.contains(name.get(0)) ? Value.of(0) : variables.get(name.get(0)));
        } else if (name.size() == 2 && name.get(0).equals(Target.SELF)) {
            known = CustomProperty.find(self, name.get(1)).map(CustomProperty::value);
        }
        needsGame |= known.isEmpty();
        return known.orElse(Value.of(0));
    }

    @Override
    public double random() {
        needsGame = true;
        return 0;
    }

    @Override
    public int count(String group) {
        needsGame = true;
        return 0;
    }
}
