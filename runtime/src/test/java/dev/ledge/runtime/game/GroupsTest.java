package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.game;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Response;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
    private static final String CRATE =
            "{id: 'box', kind: 'crate', x: 200, y: 528, tags: ['cargo'], body: {mass: 1000, drag: {x: 5000}}}";

    private final List<String> events = new ArrayList<>();
    private final ContactListener recorder = new ContactListener() {
        @Override
        public void begin(Entity entity, Entity other) {
            events.add("begin " + other.id());
        }

        @Override
        public void stay(Entity entity, Entity other, int ticks) {
            events.add("stay " + ticks);
        }

        @Override
        public void end(Entity entity, Entity other) {
            events.add("end " + other.id());
        }
    };

    @ParameterizedTest
    @CsvSource({"collide, 168, 200", "overlap, 320, 200", "ignore, 320, 200", "displace, 320, 352"})
    void tableDecidesWhatAPlayerDoesToACrate(String response, double heroX, double crateX) {
        Game game = new Game(Levels.level("collisions: {player: {cargo: '" + response + "'}}", GROUND, HERO, CRATE));
        game.onOverlap("player", "crate", recorder);
        hold(game, 60, Key.RIGHT);
        assertThat(entity(game, "hero").x()).isCloseTo(heroX, within(1e-6));
        assertThat(entity(game, "box").x()).isCloseTo(crateX, within(1e-6));
        assertThat(events.contains("begin box")).isEqualTo(response.equals("overlap"));
    }

    @Test
    void bounceKeepsAllOfTheSpeedAndATagOutranksAKind() {
        Game game = new Game(Levels.level(
                "gravity: {y: 0}, collisions: {crate: {wall: 'ignore'}, wall: {rubber: 'bounce'}}",
                "{id: 'w', kind: 'wall', x: 200, y: 0}",
                "{id: 'a', kind: 'crate', x: 100, y: 0, tags: ['rubber'], body: {velocity: {x: 200}}}",
                "{id: 'b', kind: 'crate', x: 100, y: 50, body: {velocity: {x: 200}}}"));
        hold(game, 60);
        assertThat(List.of(entity(game, "a").velocityX(), entity(game, "b").velocityX()))
                .containsExactly(-200.0, 200.0);
    }

    @Test
    void responseSetInPlayWakesSleepersAndIsUndoneByARestore() {
        Game game = game(GROUND, CRATE);
        hold(game, 10);
        Snapshot before = game.snapshot();
        game.setResponse("platform", "cargo", Response.IGNORE);
        hold(game, 30);
        assertThat(entity(game, "box").y()).isGreaterThan(600);
        game.restore(before);
        hold(game, 30);
        assertThat(entity(game, "box").y()).isEqualTo(528);
    }

    @Test
    void filterCanChangeItsMind() {
        Game game = game(GROUND, CRATE);
        game.filter("crate", "platform", (crate, ground) -> game.tick() <= 30);
        hold(game, 30);
        assertThat(entity(game, "box").y()).isEqualTo(528);
        hold(game, 30);
        assertThat(entity(game, "box").y()).isGreaterThan(600);
    }

    @Test
    void settingsComeFromTheKindThenTheTagThenTheObject() {
        Game game = new Game(Levels.level(
                "kinds: {keg: {extends: 'crate', tags: ['cargo'], body: {mass: 2, friction: 0.5}}}, groups: {cargo: {body: {mass: 3}}}",
                "{id: 'a', kind: 'keg', tags: ['red']}",
                "{id: 'b', kind: 'keg', x: 100, body: {mass: 4}}"));
        assertThat(entity(game, "a").groups()).containsExactly("red", "cargo", "keg", "crate");
        assertThat(game.group("cargo").members())
                .extracting(member -> member.body().mass())
                .containsExactly(3.0, 4.0);
    }

    @Test
    void groupSettingReachesMembersSpawnedLater() {
        Game game = game(CRATE);
        game.group("crate").set("body.bounce.y", Value.of(0.5));
        assertThat(List.of(entity(game, "box"), game.spawn("heavyCrate", 0, 0)))
                .allMatch(member -> member.body().vertical().bounce() == 0.5);
    }

    @Test
    void collisionBeginsStaysThroughSleepAndEnds() {
        Game game = game(GROUND, HERO);
        game.onCollision("player", "platform", recorder);
        hold(game, 10);
        assertThat(entity(game, "hero").body().isAsleep()).isTrue();
        hold(game, 3, Key.JUMP);
        assertThat(events).hasSize(11).startsWith("begin ground", "stay 2").endsWith("stay 10", "end ground");
    }

    @Test
    void bounceThatIsOverWithinATickStillBeginsAndEnds() {
        Game game = game(GROUND, "{id: 'ball', kind: 'ball', x: 100, y: 400}");
        game.onCollision("platform", "ball", recorder);
        hold(game, 40);
        assertThat(events).containsExactly("begin ball", "end ball");
    }

    @Test
    void overlapCountsGoOnFromASnapshot() {
        Game game = game(GROUND, HERO, "{id: 'flag', kind: 'checkpoint', x: 100, y: 496}");
        game.onOverlap("player", "checkpoint", recorder);
        hold(game, 2);
        Snapshot early = game.snapshot();
        hold(game, 30, Key.RIGHT);
        game.restore(early);
        hold(game, 1);
        assertThat(events).endsWith("end flag", "stay 3");
    }

    @Test
    void queriesKeepToTheirGroup() {
        Game game = game(
                GROUND,
                HERO,
                CRATE,
                "{id: 'near', kind: 'coin', x: 104, y: 428}",
                "{id: 'far', kind: 'coin', x: 500, y: 528}");
        Entity hero = entity(game, "hero");
        Line ray = Line.ray(hero.box().centre(), 0, 900);
        assertThat(game.all().allHits(ray))
                .extracting(hit -> Entity.of(hit.body()).id())
                .containsExactly("box", "far");
        assertThat(game.group("coin").firstHit(ray).orElseThrow().distance()).isCloseTo(384, within(1e-6));
        assertThat(game.group("coin").touching(new Circle(hero.box().centre(), 120)))
                .extracting(Entity::id)
                .containsExactly("near");
        assertThat(game.all().closestTo(hero).orElseThrow().id()).isEqualTo("near");
        assertThat(game.group("coin").farthestFrom(hero).orElseThrow().id()).isEqualTo("far");
        assertThat(List.of(hero.distanceTo(entity(game, "near")), hero.angleTo(entity(game, "near"))))
                .containsExactly(100.0, -90.0);
    }

    @Test
    void badSettingsAreRefusedWithThePlaceAndTheCause() {
        Entity box = entity(game(CRATE), "box");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> box.set("body.mass", 0))
                .withMessage("The body.mass of crate box must be at least 0.001, not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> box.set("width", Double.NaN))
                .withMessage("The width of crate box must be finite, not NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> box.set("body.mas", 1))
                .withMessage("crate box has no property \"body.mas\". Did you mean \"body.mass\"?");
    }

    @Test
    void platformMovedByItsPropertyCarriesItsRider() {
        Game game = game(GROUND, HERO);
        entity(game, "ground").set("x", 30);
        entity(game, "ground").set("y", 500);
        hold(game, 10);
        assertThat(entity(game, "hero").box().topLeft()).isEqualTo(new Vec(130, 460));
    }

    @ParameterizedTest
    @CsvSource({"player, OVERLAP", "crate, OVERLAP", "enemy, COLLIDE"})
    void invisibleWallUsuallyStopsEnemiesAlone(String kind, Response response) {
        Catalog catalog = Levels.game().catalog();

        assertThat(BodySetup.usualResponse(catalog.kind(kind), catalog.kind("invisibleWall")))
                .isEqualTo(response);
        assertThat(BodySetup.usualResponse(catalog.kind("invisibleWall"), catalog.kind(kind)))
                .isEqualTo(response);
    }
}
