package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Side;
import java.util.List;

/** Goes off when its fuse has burnt down, and throws what is near. */
final class Bomb extends Behaviour implements Behaviour.Active {
    private static final Property<String> LIT_BY = Property.choice(
                    "litBy", List.of("touch", "start", "impact", "blast"))
            .help(
                    "What lights it: a player's touch, its appearing, its hitting anything after it has begun to move, or only a blast. A blast lights any bomb.");
    private static final Property<Double> FUSE =
            Property.number("fuse", 1.5).unit("s").atLeast(0).help("How long it burns.");
    private static final Property<Double> RADIUS =
            Property.number("radius", 128).unit("px").atLeast(1).help("How far the blast reaches.");
    private static final Property<Double> SPEED = Property.number("speed", 520)
            .unit("px/s")
            .atLeast(0)
            .help("How fast it throws a body of mass 1 outwards; half that at the rim.");
    private static final Property<Double> LIFT =
            Property.number("lift", 420).unit("px/s").atLeast(0).help("How fast it throws that body upwards as well.");
    private static final Property<Boolean> HURTS =
            Property.flag("hurts", false).help("Whether the blast kills players and defeats enemies.");
    private static final Property<String> FLASH =
            Property.text("flash", PropertyType.SPRITE).help("The picture of the blast, drawn as large as it is.");
    private static final Property<String> SOUND =
            Property.sound("sound", "blast").help("What is heard when it goes off.");
    static final Section SETTINGS = Section.behaviour(
            "bomb",
            "Blows up, and throws the dynamic bodies in reach both away and up.",
            LIT_BY,
            FUSE,
            RADIUS,
            SPEED,
            LIFT,
            HURTS,
            FLASH,
            SOUND);

    /** How long a bomb that a blast has lit still burns, in seconds: a chain should be seen to run. */
    private static final double CHAIN_FUSE = 0.15;

    private static final double FLASH_TIME = 0.3;
    private static final int UNLIT = -1;

    private Props settings = Props.EMPTY;
    private String litBy = "";
    private int fuseTicks;
    private int ticksLeft = UNLIT;

    Bomb(Entity entity) {
        super(entity);
    }

    /** The one place where a blast takes effect, whatever set it off. */
    static void blast(Game game, Circle area, double speed, double lift, boolean hurts) {
        for (Body body : game.world.touching(area)) {
            Entity entity = Entity.of(body);
            Bomb bomb = entity.behaviour(Bomb.class);
            if (bomb != null) {
                bomb.light(game, game.ticksIn(CHAIN_FUSE));
            }
            if (hurts && (entity.player || Behaviours.isEnemy(entity.props()))) {
                entity.defeat();
            } else if (body.type() == BodyType.DYNAMIC) {
                Vec away = body.centre().minus(area.centre());
                double force = 1 - Math.min(1, away.length() / area.radius()) / 2;
                Vec outwards = away.withLength(speed * force);
                // With any lift, what lies lower than the bomb is still thrown up, not pressed into the floor.
                body.applyImpulse(outwards.x(), (lift > 0 ? Math.min(0, outwards.y()) : outwards.y()) - lift * force);
            }
        }
    }

    @Override
    void configure(Props newSettings, Game game) {
        settings = newSettings;
        litBy = LIT_BY.get(settings);
        fuseTicks = game.ticksIn(FUSE.get(settings));
    }

    @Override
    void touchedBy(Entity player, Game game) {
        if (litBy.equals("touch")) {
            light(game, fuseTicks);
        }
    }

    @Override
    void tick(Game game) {
        if (litBy.equals("start") || (litBy.equals("impact") && hasHit())) {
            light(game, fuseTicks);
        }
        if (ticksLeft != UNLIT && --ticksLeft <= 0) {
            detonate(game);
        }
    }

    void detonate(Game game) {
        if (!entity.isAlive()) {
            return;
        }
        Circle area = new Circle(body.centre(), RADIUS.get(settings));
        entity.remove();
        entity.condition.opacity = 0;
        game.sounds().play(SOUND.get(settings), entity);
        blast(game, area, SPEED.get(settings), LIFT.get(settings), HURTS.get(settings));
        if (!FLASH.get(settings).isEmpty()) {
            Box box = area.bounds();
            Props flash = Props.EMPTY
                    .with("x", box.x())
                    .with("y", box.y())
                    .with("width", box.width())
                    .with("height", box.height());
            game.cast.spawn(
                    "decoration",
                    Lifetime.given(ObjectProperties.SPRITE.set(flash, FLASH.get(settings)), FLASH_TIME),
                    entity.layer,
                    "");
        }
    }

    @Override
    void exchange(State state) {
        ticksLeft = state.count(ticksLeft);
    }

    private void light(Game game, int ticks) {
        ticksLeft = ticksLeft == UNLIT ? ticks : Math.min(ticksLeft, ticks);
        entity.strike(Pose.ACTIVE, game.tick());
    }

    private boolean hasHit() {
        boolean resting = body.wasTouching(Side.BOTTOM);
        return body.horizontal().touchingStart()
                || body.horizontal().touchingEnd()
                || body.vertical().touchingStart()
                || (body.vertical().touchingEnd() && !resting);
    }
}
