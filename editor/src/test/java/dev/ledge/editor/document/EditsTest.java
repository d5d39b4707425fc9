package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditsTest {
    private OpenLevel open;

    @BeforeEach
    void openSample() throws LedgeException {
        open = Documents.sample();
    }

    @Test
    void objectStatesOnlyWhatDiffersFromItsKind() {
        LevelObject wide = ObjectEdits.create(open.catalog(), "platform", new Box(0, 0.1 + 0.2, 200, 32));
        assertThat(JsonText.line(wide.props())).isEqualTo("{\"x\": 0, \"y\": 0.3, \"width\": 200}");

        LevelObject usual = ObjectEdits.withBox(open.catalog(), wide, new Box(0, 0, 128, 32));

        assertThat(usual.props().keys()).containsExactly("x", "y");
    }

    @Test
    void settingTheKindsValueLeavesNoEmptyBracesBehind() {
        Props kind = open.catalog().kind("crate");
        Props heavy = Overrides.set(Props.EMPTY, kind, BodyProperties.SECTION, BodyProperties.MASS, Value.of(9));
        assertThat(JsonText.line(heavy)).isEqualTo("{\"body\": {\"mass\": 9}}");

        assertThat(Overrides.set(heavy, kind, BodyProperties.SECTION, BodyProperties.MASS, Value.of(2)))
                .isEqualTo(Props.EMPTY);
    }

    @Test
    void resettingTheLastValueOfAnAddedBodyKeepsTheBody() {
        Props kind = open.catalog().kind("shape");
        Props solid = Overrides.include(Props.EMPTY, kind, BodyProperties.SECTION, true);
        Props oneWay = Overrides.set(solid, kind, BodyProperties.SECTION, BodyProperties.ONE_WAY, Value.of(true));

        assertThat(Overrides.reset(oneWay, kind, BodyProperties.SECTION, BodyProperties.ONE_WAY))
                .isEqualTo(solid)
                .isNotEqualTo(Props.EMPTY);
    }

    @Test
    void keysOfAnAnimatedObjectFollowItsMoveAndItsNewId() {
        Documents.move(open, "ferry", 10, 99);
        open.edit("Rename", level -> ObjectEdits.rename(level, "ferry", "raft"));

        Track track = open.level().timelines().get(0).tracks().get(0);

        assertThat(track.target()).isEqualTo("raft");
        assertThat(track.keys()).extracting(Track.VALUE::get).containsExactly(2298.0, 2586.0);
    }

    @Test
    void fenceKeepsAnEnemyOnItsPlatformAndIsNotBuiltTwice() {
        Catalog catalog = open.catalog();
        LevelObject platform = ObjectEdits.create(catalog, "platform", new Box(200, 300, 128, 32));
        LevelObject enemy = ObjectEdits.create(catalog, "enemy", new Box(220, 268, 40, 32));
        List<LevelObject> both = List.of(platform, enemy);
        Level fenced = Fences.fence(ObjectEdits.add(Templates.empty(""), "main", both), catalog, both);
        Game game = new Game(fenced);

        game.play(Replay.NONE, 600);

        assertThat(game.entity(enemy.id()).orElseThrow().y()).isEqualTo(268);
        assertThat(fenced.objects()).hasSize(4);
        assertThat(Fences.fence(fenced, catalog, both)).isEqualTo(fenced);
    }

    @Test
    void pasteIntoAnotherProjectBringsKindsAndImagesAlong() {
        OpenLevel other = Documents.blank();
        String clipboard = Clipping.of(open.scene(), Set.of("tree1", "sign1")).text();

        Clipping.parse(clipboard).orElseThrow().pasteInto(other, new Vec(500, 300), 16);

        assertThat(other.selectedObjects()).extracting(LevelObject::kind).containsExactly("tree", "sign");
        assertThat(other.selection().objects()).doesNotContain("tree1", "sign1");
        assertThat(other.level().definitions().kinds()).containsOnlyKeys("tree", "sign");
        assertThat(other.catalog().sprite("tree").image().path())
                .isEqualTo(Documents.SAMPLE.resolve("assets/tree.png"));
    }

    @Test
    void otherTextOnTheClipboardIsNoClipping() {
        assertThat(Clipping.parse("a shopping list")).isEmpty();
    }
}
