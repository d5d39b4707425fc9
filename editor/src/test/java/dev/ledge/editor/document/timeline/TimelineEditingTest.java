package dev.ledge.editor.document.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Clipping;
import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.References;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineEditingTest {
    private static final Path SAMPLE = Path.of(System.getProperty("ledge.root"), "samples", "lantern-ridge");

    private final Workspace workspace = new Workspace(Assets::blocking);
    private final TimelineSession session = new TimelineSession(workspace);
    private OpenLevel open;

    @BeforeEach
    void openSample() throws LedgeException {
        open = workspace.open(Opening.of(new Loader(Behaviours.SCHEMA).load(SAMPLE)));
    }

    @Test
    void renamingAndDeletingKeepTracksAndTriggersInStepInOneUndoStep() {
        Level before = open.level();
        open.edit("Rename", level -> ObjectEdits.rename(level, "lift", "hoist"));
        assertThat(timeline("Lift").tracks()).extracting(Track::target).containsExactly("hoist");
        assertThat(Timeline.TRIGGER.get(timeline("Lift").props())).isEqualTo("hoist");
        open.edit("Delete", level -> LayerEdits.remove(ObjectEdits.remove(level, Set.of("hoist")), "stars"));

        assertThat(References.check(open.scene(), open.catalog(), Behaviours.SCHEMA))
                .isEmpty();
        open.undo();
        open.undo();
        assertThat(open.level()).isEqualTo(before);
    }

    @Test
    void pastedObjectsStayAnimatedAndAPastedLiftStartsByItself() {
        String copied = Clipping.of(open.scene(), Set.of("ferry", "lift")).text();
        Box both = ObjectEdits.bounds(open.catalog(), ObjectEdits.inDrawingOrder(open.level(), Set.of("ferry", "lift")))
                .orElseThrow();
        Clipping.parse(copied).orElseThrow().pasteInto(open, both.centre().plus(new Vec(32, -64)), 16);

        assertThat(timeline("Ferry").tracks().get(1).keys())
                .extracting(Track.VALUE::get)
                .containsExactly(832.0, 512.0);
        Track lift = timeline("Lift 2").tracks().get(0);
        assertThat(lift.keys()).extracting(Track.VALUE::get).containsExactly(608.0, 384.0, 384.0, 608.0);
        assertThat(open.selection().objects()).contains(lift.target());
        assertThat(Timeline.TRIGGER.get(timeline("Lift 2").props())).isEqualTo(lift.target());
    }

    @Test
    void keyOfAKindIsAnOffsetKeptInTheProjectAndMovesEveryObject() {
        Level before = open.level();
        session.choose(new TimelineRef("coin", "Bob"));
        session.scrub(24);
        open.select(Selection.of(List.of("coin1")));
        open.edit("Move", level -> ObjectEdits.move(level, open.catalog(), Set.of("coin1"), new Vec(0, -16)));

        assertThat(open.level()).isEqualTo(before);
        assertThat(Timeline.ofKind(open.project().definitions().kinds().get("coin"))
                        .get(0)
                        .tracks()
                        .get(0)
                        .keys())
                .extracting(Track.VALUE::get)
                .containsExactly(0.0, -24.0);
        assertThat(open.shownBox(before.object("coin8")).y()).isEqualTo(560 - 24);

        session.write("Delete", new TimelineRef("coin", "Bob"), null);
        assertThat(open.project().definitions().kinds()).doesNotContainKey("coin");
    }

    @Test
    void squeezedKeysAreNeverMerged() {
        Timeline lift = timeline("Lift");
        Set<KeyRef> all = KeyRef.allOn(lift, 0).collect(Collectors.toSet());

        assertThat(KeyEdits.scale(lift, all, 10, 0.01).keys())
                .extracting(KeyRef::frame)
                .containsExactlyInAnyOrder(10.0, 10.55, 11.0, 11.5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void anyRunOfEditsStaysSoundSavesWholeAndIsUndone(long seed) throws LedgeException {
        Random random = new Random(seed);
        Project before = open.project();
        for (int step = 0; step < 60; step++) {
            List<TimelineRef> all = TimelineRef.allIn(open);
            session.choose(all.get(random.nextInt(all.size())));
            session.scrub(random.nextInt(100));
            Timeline timeline = session.timeline().orElseThrow();
            Set<KeyRef> keys = IntStream.range(0, timeline.tracks().size())
                    .boxed()
                    .flatMap(track -> KeyRef.allOn(timeline, track))
                    .filter(key -> random.nextBoolean())
                    .collect(Collectors.toSet());
            List<Animatable> looks = Animatable.in(List.of(ObjectProperties.BOX, ObjectProperties.LOOK));
            switch (random.nextInt(7)) {
                case 0 -> session.editKeys("Move", old -> KeyEdits.move(old, keys, random.nextInt(80) - 40, 0));
                case 1 -> session.editKeys("Scale", old -> KeyEdits.scale(old, keys, 0, random.nextDouble() * 2));
                case 2 -> session.editKeys("Delete", old -> KeyEdits.remove(old, keys));
                case 3 ->
                    session.editKeys("Paste", old -> KeyEdits.paste(old, KeyEdits.copy(old, keys), session.frame()));
                case 4 ->
                    session.editKeys(
                            "Ease",
                            old -> KeyEdits.ease(old, keys, Track.EASINGS.get(random.nextInt(Track.EASINGS.size()))));
                case 5 ->
                    session.edit(
                            "Label", old -> KeyEdits.setLabel(old, "a \"b\"." + random.nextInt(3), session.frame()));
                default ->
                    session.keyer()
                            .toggle(List.of(
                                    new Slot(Track.Scope.OBJECT, "coin1", looks.get(random.nextInt(looks.size())))));
            }
        }
        Path file = SAMPLE.resolve("levels/ridge.json");
        String saved = new SavedForm(Behaviours.SCHEMA).text(open.scene(), file.getParent());
        LevelFile read = new Loader(Behaviours.SCHEMA).level(JsonFile.parse(file, saved), null);

        assertThat(read.problems()).isEmpty();
        assertThat(read.level().timelines()).isEqualTo(open.level().timelines());
        assertThat(read.level().definitions().kinds())
                .isEqualTo(open.scene().definitions().kinds());
        open.undoLabels().forEach(label -> open.undo());
        assertThat(open.project()).isEqualTo(before);
    }

    private Timeline timeline(String id) {
        return new TimelineRef("", id).storedIn(open).orElseThrow();
    }
}
