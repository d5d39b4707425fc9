package dev.ledge.editor.panels.palette;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Palettes;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.document.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Which palette of which level the panel has before it, and which of its swatches are selected. */
final class Focus {
    private final Workspace workspace;
    private final Runnable onChange;
    private @Nullable OpenLevel level;
    private String inUse = "";
    private String palette = "";
    private List<String> selected = List.of();

    /** The swatches as last seen, to keep the selection in place when an undo or a rename changes their names. */
    private List<String> names = List.of();

    /** The swatches that were added since the panel turned to this palette. */
    private final Set<String> fresh = new HashSet<>();

    Focus(Workspace workspace, Runnable onChange) {
        this.workspace = workspace;
        this.onChange = onChange;
    }

    boolean hasLevel() {
        return level != null;
    }

    OpenLevel level() {
        return requireNonNull(level);
    }

    Palettes palettes() {
        return Palettes.of(level());
    }

    /** Empty if the level has none. */
    String palette() {
        return palette;
    }

    List<Swatch> swatches() {
        return palettes().swatches(palette);
    }

    /** The names of the selected swatches, in the order in which they were picked. */
    List<String> selected() {
        return selected;
    }

    /** The swatch that was picked last, which the picker edits. */
    Optional<Swatch> lead() {
        String name = selected.isEmpty() ? null : selected.get(selected.size() - 1);
        return swatches().stream().filter(swatch -> swatch.name().equals(name)).findFirst();
    }

    void select(List<String> swatches) {
        selected = List.copyOf(swatches);
        follow();
    }

    /** Whether a swatch is so new that nobody can have chosen its colours in the palette's siblings. */
    boolean isFresh(String swatch) {
        return fresh.contains(swatch);
    }

    void markFresh(String swatch) {
        fresh.add(swatch);
    }

    void turnTo(String name) {
        fresh.clear();
        palette = name;
        follow();
    }

    void edit(String label, UnaryOperator<Palettes> edit) {
        Palettes.edit(level(), label, edit);
    }

    /** Catches up with the workspace, turning to the level's own palette whenever that has become another. */
    void follow() {
        OpenLevel current = workspace.current().orElse(null);
        if (current != null) {
            Palettes palettes = Palettes.of(current);
            List<String> all = List.copyOf(palettes.all().keySet());
            if (current != level || !palettes.inUse().equals(inUse) || !all.contains(palette)) {
                fresh.clear();
                inUse = palettes.inUse();
                palette = all.contains(inUse) || all.isEmpty() ? inUse : all.get(0);
            }
            palette = all.contains(palette) ? palette : "";
            keepSelection(palettes.swatchNames(palette));
        }
        level = current;
        onChange.run();
    }

    private void keepSelection(List<String> now) {
        int place = selected.isEmpty() ? 0 : Math.max(0, names.indexOf(selected.get(0)));
        selected = selected.stream().filter(now::contains).toList();
        if (selected.isEmpty() && !now.isEmpty()) {
            selected = List.of(now.get(Math.min(place, now.size() - 1)));
        }
        names = now;
    }
}
