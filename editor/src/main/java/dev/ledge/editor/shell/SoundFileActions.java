package dev.ledge.editor.shell;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.interop.sound.SoundImport;
import dev.ledge.editor.panels.sound.SoundHost;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.Snap;
import dev.ledge.runtime.audio.SoundFile;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** Does the Sound panel's work with files, dialogs and the viewport. */
final class SoundFileActions implements SoundHost {
    private static final String FAILURE = "Could not add a sound";

    private final Workbench bench;
    private final AssetWork work;
    private Consumer<String> onAdded = name -> {};

    SoundFileActions(Workbench bench) {
        this.bench = bench;
        work = new AssetWork(bench, SoundFile.ENDINGS, FAILURE);
    }

    /** Sets who is told the name of a sound that has been added. */
    void onAdded(Consumer<String> listener) {
        onAdded = listener;
    }

    /** Adds dropped files, and an emitter if one short sound was let go over the level. */
    void drop(List<Path> files, Point2D inScene) {
        work.drop(inScene, (level, place) -> add(level, files, place));
    }

    @Override
    public void addFiles(OpenLevel level) {
        List<Path> files = work.choose(level, "Add sounds");
        if (!files.isEmpty()) {
            add(level, files, null);
        }
    }

    @Override
    public void replaceFile(OpenLevel level, String name) {
        Path home = SpriteEdits.folderOf(level).orElse(null);
        work.choose(level, "Choose the file for “" + name + "”").stream()
                .findFirst()
                .ifPresent(file -> work.whileOpen(
                        level, FAILURE, () -> SoundImport.of(file, home).sound(), fresh -> {
                            Sound old = level.catalog().definitions().sounds().getOrDefault(name, fresh);
                            // The volume and the filters of notes or noise were set for those, and would only spoil a
                            // recording.
                            Props kept = old.source() == Sound.Source.FILE ? old.props() : keptForFile(old.props());
                            Sound replaced = fresh.withProps(Sound.FILE.set(kept, Sound.FILE.get(fresh.props())));
                            SoundEdits.edit(level, "Replace sound", sounds -> sounds.with(name, replaced));
                        }));
    }

    @Override
    public void askName(
            String question,
            String verb,
            String initial,
            Function<String, Optional<String>> objectionTo,
            Consumer<String> then) {
        bench.dialogs().askName(question, verb, initial, objectionTo, then);
    }

    @Override
    public void editEverywhere(
            OpenLevel level,
            String label,
            Function<SoundEdits, Optional<String>> objection,
            UnaryOperator<SoundEdits> edit,
            Runnable then) {
        String failure = "Could not " + label.toLowerCase(Locale.ROOT);
        bench.allLevels().survey(level, closed -> {
            SoundEdits all = SoundEdits.of(level).on(closed.around(level).project());
            objection.apply(all).ifPresentOrElse(reason -> warn(failure, reason), () -> {
                bench.allLevels().commit(level, closed, label, edit.apply(all).project());
                then.run();
            });
        });
    }

    @Override
    public void placeEmitter(OpenLevel level, String name) {
        Picker.obstacleToAdding(level).ifPresentOrElse(obstacle -> warn("Could not place an emitter", obstacle), () -> {
            List<LevelObject> objects = List.of(
                    emitter(level, name, bench.viewport().view().visible().centre()));
            level.edit(
                    "Place emitter",
                    before -> ObjectEdits.add(before, activeLayer(level), objects),
                    Selection.ofObjects(objects));
        });
    }

    @Override
    public void warn(String title, String detail) {
        bench.notices().warn(title, List.of(detail));
    }

    private static Props keptForFile(Props props) {
        Map<String, Value> kept = props.toMap();
        kept.keySet().retainAll(Set.of(Sound.BUS.name(), Sound.LOOP.name(), Sound.RETRIGGER.name()));
        return Props.of(kept);
    }

    private void add(OpenLevel level, List<Path> files, @Nullable Vec place) {
        work.bringIn(
                level,
                () -> files,
                SoundImport::of,
                sounds -> define(level, sounds, Picker.obstacleToAdding(level).isEmpty() ? place : null));
    }

    /** Makes the sounds in one undo step. One that is named as a built-in sound takes its place. */
    private void define(OpenLevel level, List<SoundImport> imports, @Nullable Vec place) {
        List<String> names = new ArrayList<>();
        List<LevelObject> objects = new ArrayList<>();
        SoundEdits.edit(level, imports.size() == 1 ? "Add sound" : "Add sounds", before -> {
            SoundEdits sounds = before;
            for (SoundImport each : imports) {
                Sound namesake = level.catalog().definitions().sounds().get(each.name());
                // The same file dropped again is the same sound.
                boolean known =
                        namesake != null && namesake.file().equals(each.sound().file());
                String name = known || !sounds.isOwn(each.name()) ? each.name() : sounds.freeName(each.name());
                sounds = known ? sounds : sounds.with(name, each.sound());
                names.add(name);
            }
            if (place == null
                    || imports.size() > 1
                    || Sound.BUS.get(imports.get(0).sound().props()).equals(Buses.MUSIC)) {
                return sounds;
            }
            objects.add(emitter(level, names.get(0), place));
            return sounds.withObjects(activeLayer(level), objects);
        });
        if (!objects.isEmpty()) {
            level.select(Selection.ofObjects(objects));
        }
        onAdded.accept(names.get(0));
        boolean replaces = names.stream().anyMatch(BuiltIns.DEFINITIONS.sounds()::containsKey);
        bench.notices()
                .succeed(
                        "Added " + String.join(", ", names),
                        (replaces ? "A sound takes the place of the built-in one of its name. " : "")
                                + "Listen and mix in the Sound panel.",
                        List.of());
    }

    private LevelObject emitter(OpenLevel level, String sound, Vec centre) {
        Snap snap = bench.toolbox().snap(false);
        return SoundEdits.emitter(level.catalog(), sound, new Vec(snap.round(centre.x()), snap.round(centre.y())));
    }

    private static String activeLayer(OpenLevel level) {
        return level.activeLayer().map(Layer::id).orElse("");
    }
}
