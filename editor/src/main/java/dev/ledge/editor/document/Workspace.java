package dev.ledge.editor.document;

import dev.ledge.runtime.assets.Assets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The open levels, and which of them is in front. Use it on the JavaFX thread. */
public final class Workspace {
    private final List<OpenLevel> levels = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Supplier<Assets> newAssets;
    private @Nullable OpenLevel current;

    /** Makes an empty workspace, which takes a store of images for each project from {@code newAssets}. */
    public Workspace(Supplier<Assets> newAssets) {
        this.newAssets = newAssets;
    }

    /** Runs the listener after every change to what is open, to a level or to a selection. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public List<OpenLevel> levels() {
        return List.copyOf(levels);
    }

    public Optional<OpenLevel> current() {
        return Optional.ofNullable(current);
    }

    public void show(OpenLevel level) {
        if (current != level && levels.contains(level)) {
            current = level;
            level.follow();
            changed();
        }
    }

    public Optional<OpenLevel> find(Path file) {
        return levels.stream()
                .filter(level ->
                        level.file().equals(Optional.of(file.toAbsolutePath().normalize())))
                .findFirst();
    }

    /** Puts a level in a new tab; or, if its file is open already, shows that tab with its edits untouched. */
    public OpenLevel open(Opening opening) {
        return open(opening, newAssets());
    }

    /** Opens a level whose images have been loaded ahead. If its project is open already, that keeps its own. */
    public OpenLevel open(Opening opening, Assets images) {
        OpenLevel level = openBehind(opening, images);
        show(level);
        return level;
    }

    /** An empty store of images, such as each project has. Any thread may call this. */
    public Assets newAssets() {
        return newAssets.get();
    }

    /** Gives a level a tab, if it has none, and leaves the one in front there. The next change shows the tab. */
    OpenLevel openBehind(Opening opening) {
        return openBehind(opening, newAssets());
    }

    private OpenLevel openBehind(Opening opening, Assets images) {
        OpenLevel level =
                Optional.ofNullable(opening.file()).flatMap(this::find).orElse(null);
        if (level == null) {
            level = new OpenLevel(
                    projectFor(opening, images), opening.level(), opening.index(), opening.file(), this::changed);
            levels.add(level);
        }
        return level;
    }

    /** Closes a tab, whether it is saved or not. */
    public void close(OpenLevel level) {
        int position = levels.indexOf(level);
        if (position < 0) {
            return;
        }
        levels.remove(position);
        if (current == level) {
            current = levels.isEmpty() ? null : levels.get(Math.min(position, levels.size() - 1));
            current().ifPresent(OpenLevel::follow);
        }
        changed();
        // Last, so that a field which commits as it loses the focus still finds its level.
        level.owner.history.detach(level.key);
    }

    /** Tells the listeners that something they show has changed. */
    public void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private OpenProject projectFor(Opening opening, Assets images) {
        return levels.stream()
                .map(level -> level.owner)
                .filter(project -> project.file != null && project.file.equals(opening.projectFile()))
                .findFirst()
                .orElseGet(() -> new OpenProject(opening.project(), opening.projectFile(), images));
    }
}
