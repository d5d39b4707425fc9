package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.panels.Fuzzy;
import dev.ledge.editor.panels.ObjectSearch;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the command palette offers, as things stood when it was opened. It is searched in the background. */
final class Choices {
    private static final int MOST_SHOWN = 60;
    private static final int MOST_OBJECTS = 40;
    /** What a line's score gains from being in use lately, and loses by being impossible or one object among many. */
    private static final int RECENT_BONUS = 6;

    private static final int IMPOSSIBLE_PENALTY = 12;
    private static final int OBJECT_PENALTY = 6;

    private final Workbench bench;
    private final List<String> recent;
    private final List<Choice> known = new ArrayList<>();
    private final Set<Path> listed = new HashSet<>();
    private final @Nullable OpenLevel level;
    private final @Nullable Level scene;
    private @Nullable ProjectFolder unlisted;

    private record Scored(Choice choice, int score) {}

    /** Gathers what there is. Call it on the JavaFX thread; {@code recent} names the lines used lately, the latest first. */
    Choices(Workbench bench, List<String> recent) {
        this.bench = bench;
        this.recent = List.copyOf(recent);
        level = bench.workspace().current().orElse(null);
        scene = level == null ? null : level.scene();
        unlisted = level == null
                ? null
                : level.projectFile().map(ProjectFolder::new).orElse(null);
        for (Action action : bench.actions().inMenuOrder()) {
            if (action.inPalette) {
                known.add(new Choice(
                        Choice.Sort.COMMAND,
                        action.path(),
                        action.shortcutText(),
                        action.checked.get()
                                ? Feather.CHECK
                                : requireNonNullElse(action.icon.get(), Feather.CHEVRON_RIGHT),
                        !action.disabled.get(),
                        () -> bench.actions().run(action.id)));
            }
        }
        for (OpenLevel open : bench.workspace().levels()) {
            open.file().ifPresent(listed::add);
            known.add(new Choice(
                    Choice.Sort.LEVEL,
                    open.title(),
                    "Open level",
                    Feather.MAP,
                    true,
                    () -> bench.workspace().show(open)));
        }
        bench.preferences().recent().forEach(file -> addLevel(file, String.valueOf(file.getParent())));
        if (level != null) {
            addKindsAndLayers(level);
        }
    }

    /** The lines that fit what was typed, best first. Call it off the JavaFX thread, once at a time. */
    List<Choice> search(String typed) {
        listProject();
        Optional<Choice.Sort> only = Stream.of(Choice.Sort.values())
                .filter(sort -> typed.startsWith(sort.sign))
                .findFirst();
        List<String> words = Fuzzy.words(typed.substring(only.isPresent() ? 1 : 0));
        Stream<Scored> found = known.stream()
                .filter(choice -> only.isEmpty() || only.get() == choice.sort())
                .flatMap(choice -> Fuzzy.score(words, choice.name()).stream()
                        .mapToObj(score -> scored(choice, words.isEmpty() ? 0 : score)));
        if (only.map(sort -> sort == Choice.Sort.OBJECT).orElse(!words.isEmpty())) {
            found = Stream.concat(found, objects(words));
        }
        return found.sorted(Comparator.comparingInt(Scored::score)
                        .reversed()
                        .thenComparingInt(scored -> recency(scored.choice())))
                .limit(words.isEmpty() ? Long.MAX_VALUE : MOST_SHOWN)
                .map(Scored::choice)
                .toList();
    }

    private Scored scored(Choice choice, int score) {
        return new Scored(
                choice,
                score
                        + (recent.contains(choice.name()) ? RECENT_BONUS : 0)
                        - (choice.possible() ? 0 : IMPOSSIBLE_PENALTY));
    }

    private int recency(Choice choice) {
        return recent.contains(choice.name()) ? recent.indexOf(choice.name()) : recent.size();
    }

    private void addKindsAndLayers(OpenLevel open) {
        for (String kind : open.catalog().definitions().kinds().keySet()) {
            known.add(new Choice(
                    Choice.Sort.KIND,
                    "Place " + Names.label(kind),
                    "Kind",
                    Feather.PLUS_SQUARE,
                    true,
                    () -> bench.toolbox().place(kind)));
        }
        for (Layer layer : open.level().layers()) {
            known.add(new Choice(
                    Choice.Sort.OBJECT,
                    layer.name(),
                    "Layer",
                    Feather.LAYERS,
                    true,
                    () -> open.select(Selection.ofLayer(layer.id()).within(open.level()))));
        }
    }

    private void addLevel(Path file, String where) {
        if (listed.add(file)) {
            known.add(new Choice(
                    Choice.Sort.LEVEL,
                    String.valueOf(file.getFileName()),
                    where,
                    Feather.FILE,
                    true,
                    () -> bench.files().open(file)));
        }
    }

    private void listProject() {
        ProjectFolder project = unlisted;
        unlisted = null;
        try {
            for (ProjectFolder.Item item : project == null ? List.<ProjectFolder.Item>of() : project.list()) {
                if (item.sort() == ProjectFolder.Sort.LEVEL) {
                    addLevel(item.path(), "Level of this project");
                }
            }
        } catch (LedgeException e) {
            Platform.runLater(() -> bench.notices()
                    .fail(
                            "Could not list the project's levels",
                            List.of(e.problems().get(0).toString())));
        }
    }

    /** An object that has been given a name of its own is found loosely by that, and comes before the others. */
    private Stream<Scored> objects(List<String> words) {
        if (scene == null) {
            return Stream.empty();
        }
        Stream<Scored> named = scene.objects()
                .filter(object -> !Ids.isFresh(object.id(), object.kind()))
                .flatMap(object -> Fuzzy.score(words, object.id()).stream().mapToObj(score -> Map.entry(object, score)))
                .sorted(Map.Entry.<LevelObject, Integer>comparingByValue().reversed())
                .limit(MOST_OBJECTS)
                .map(match -> new Scored(choiceOf(match.getKey()), match.getValue() - OBJECT_PENALTY));
        Stream<Scored> others = scene.objects()
                .filter(new ObjectSearch(words))
                .filter(object -> Ids.isFresh(object.id(), object.kind())
                        || Fuzzy.score(words, object.id()).isEmpty())
                .limit(MOST_OBJECTS)
                .map(object -> new Scored(choiceOf(object), 0));
        return Stream.concat(named, others);
    }

    private Choice choiceOf(LevelObject object) {
        String kind = Names.label(object.kind());
        String place = Math.round(ObjectProperties.X.get(object.props())) + ", "
                + Math.round(ObjectProperties.Y.get(object.props()));
        return new Choice(
                Choice.Sort.OBJECT,
                Ids.isFresh(object.id(), object.kind()) ? kind : object.id(),
                kind + " at " + place,
                Feather.BOX,
                true,
                () -> {
                    OpenLevel open = requireNonNull(level);
                    bench.toolbox().select();
                    open.select(Selection.of(List.of(object.id())).within(open.level()));
                    bench.viewport().revealSelection();
                });
    }
}
