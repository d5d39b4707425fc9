package dev.ledge.editor.preview;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.analysis.play.SavedReplays;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Opening;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tabs of the levels that a run has been in. The one that it is in is kept in front, so that it can be edited. */
final class Itinerary {
    private final Workspace workspace;
    private final Map<String, OpenLevel> tabs = new HashMap<>();
    private final String start;

    /** The folder that paths start from; null for a level that has neither a file nor a project. */
    private final @Nullable Path home;

    private OpenLevel current;

    /** Whether the tab in front is being changed for the run, and not by the designer. */
    private boolean turning;

    /** A level that the run is about to enter; {@code opening} is null if it has a tab already. */
    record Stop(String path, Level scene, @Nullable Opening opening) {}

    /** Finds a {@link Stop}, off the JavaFX thread. */
    interface Finder {
        Stop find() throws LedgeException;
    }

    Itinerary(Workspace workspace, OpenLevel first) {
        this.workspace = workspace;
        current = first;
        Path folder = SavedReplays.homeOf(first).orElse(null);
        home = folder;
        start = folder == null
                ? ""
                : first.file().map(file -> SavedReplays.nameOf(file, folder)).orElse("");
        tabs.put(start, first);
    }

    /** The path of the first level; empty if it has no file. */
    String start() {
        return start;
    }

    OpenLevel current() {
        return current;
    }

    /** By their paths. */
    Map<String, OpenLevel> tabs() {
        return Collections.unmodifiableMap(tabs);
    }

    boolean isTurning() {
        return turning;
    }

    /** Whether the designer has left the run, by going to another tab or closing one that it has been in. */
    boolean isLeft() {
        return !workspace.current().equals(Optional.of(current))
                || !workspace.levels().containsAll(tabs.values());
    }

    /** The level of a tab as it stands, saved or not; or else that of its file, with the project as it stands. */
    Finder finder(String path) {
        Path home = this.home;
        OpenLevel tab = tabs.containsKey(path) || home == null
                ? tabs.get(path)
                : workspace.levels().stream()
                        .filter(open -> open.file()
                                .filter(file -> file.startsWith(home)
                                        && SavedReplays.nameOf(file, home).equals(path))
                                .isPresent())
                        .findFirst()
                        .orElse(null);
        if (tab != null) {
            tabs.put(path, tab);
            Stop stop = new Stop(
                    path, tab.equals(current) ? tab.scene() : tab.project().scene(tab.level()), null);
            return () -> stop;
        }
        Project project = current.project();
        Path from = current.file().orElse(Path.of(current.title().replaceAll("\\W", "")));
        return () -> {
            if (home == null) {
                throw new LedgeException(
                        from, "has no file yet, and so no other levels beside it. Save it in a project.");
            }
            LevelFile file = new Loader(Behaviours.SCHEMA).load(Campaign.fileOf(path, home, from));
            LedgeException.throwErrors(file.problems());
            return new Stop(path, project.scene(file.level()), Opening.of(file));
        };
    }

    /** Brings a level's tab to the front, opening it if it has none. */
    void turnTo(String path, @Nullable Opening opening) {
        turning = true;
        try {
            if (opening != null) {
                tabs.put(path, workspace.open(opening));
            }
            current = requireNonNull(tabs.get(path));
            workspace.show(current);
        } finally {
            turning = false;
        }
    }
}
