package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Extensions;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.stream.Stream;

/** Plays a {@link Conduct} among Ledge's own behaviours. */
final class ExtendedBehaviour extends Behaviour implements Behaviour.Active {
    private final Section settings;
    private final Conduct conduct;

    ExtendedBehaviour(Entity entity, GameExtension.BehaviourType type) {
        super(entity);
        settings = type.settings();
        conduct = type.maker().apply(entity);
    }

    /** The program's extensions that have code. */
    static Stream<GameExtension> extensions() {
        return Extensions.ALL.stream().filter(GameExtension.class::isInstance).map(GameExtension.class::cast);
    }

    @Override
    boolean isLike(Behaviour other) {
        return other instanceof ExtendedBehaviour extended
                && extended.settings.path().equals(settings.path());
    }

    @Override
    void configure(Props stated, Game game) {
        conduct.configure(stated);
    }

    @Override
    void tick(Game game) {
        conduct.tick(game);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        conduct.touchedBy(player, game);
    }

    @Override
    void exchange(State state) {
        conduct.exchange(state::number);
    }
}
