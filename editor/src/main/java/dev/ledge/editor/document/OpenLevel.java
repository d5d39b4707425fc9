package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.render.LevelIndex;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A level in a tab: its value, its history and its selection. Use it on the JavaFX thread. */
public final class OpenLevel {
    final OpenProject owner;
    final String key = Ids.fresh("level");

    private final LevelIndex index;
    private final Runnable onChange;
    private @Nullable Path file;
    /** The level as its file has it, or as it began if it has none. */
    private Level saved;

    private boolean fileMissing;
    /** What a drag in progress would make of the level. It is shown, but is not part of the document. */
    private @Nullable Project draft;

    private Level scene;
    private @Nullable Posing posing;
    private @Nullable Lens lens;
    private @Nullable UnaryOperator<Level> inPlay;

    private Selection selection = Selection.NONE;
    private @Nullable String activeLayer;
    private @Nullable String activeTileLayer;
    private boolean onTiles;

    OpenLevel(OpenProject owner, Level level, LevelIndex index, @Nullable Path file, Runnable onChange) {
        this.owner = owner;
        this.index = index;
        this.file = file;
        this.saved = level;
        this.onChange = onChange;
        owner.history.attach(key, level);
        scene = project().scene(level);
        index.update(scene);
    }

    public Project project() {
        return owner.history.project();
    }

    /** The level as the document has it; or, while there is a {@linkplain #lookThrough lens}, what that shows. */
    public Level level() {
        return levelIn(project());
    }

    /** The level as it is saved, whether or not there is a lens. */
    public Level stored() {
        return requireNonNull(project().levels().get(key));
    }

    /** The level with a drag in progress, and with all that it takes from its project. It is never posed. */
    public Level scene() {
        return scene;
    }

    /** Where an object is drawn, which differs from its own box while a timeline poses it. */
    public Box shownBox(LevelObject object) {
        return catalog().box(requireNonNullElse(index.level().object(object.id()), object));
    }

    /** Shows the level posed, or with null at rest. Call it again whenever the pose has changed. No listener is told. */
    public void pose(@Nullable Posing newPosing) {
        posing = newPosing;
        index.update(inPlay != null ? inPlay.apply(scene) : posing == null ? scene : posing.pose(scene));
    }

    /** Has objects picked where a running game has taken them, whatever the pose; null ends that. No listener is told. */
    public void showInPlay(@Nullable UnaryOperator<Level> displacement) {
        inPlay = displacement;
        pose(posing);
    }

    /** The project with another version of this level. */
    public Project projectWith(Level version) {
        return lens == null ? project().withLevel(key, version) : lens.put(project(), key, version);
    }

    /** Has the tools edit what a lens shows in the place of the level; with null, the level again. It is no edit. */
    public void lookThrough(@Nullable Lens newLens, Selection then) {
        lens = newLens;
        changed(then);
    }

    /** What is drawn and picked: the scene, in its pose if it has one. */
    public LevelIndex index() {
        return index;
    }

    public Catalog catalog() {
        return index.catalog();
    }

    public Assets assets() {
        return owner.assets;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public Optional<Path> projectFile() {
        return Optional.ofNullable(owner.file);
    }

    /** What its tab is called. */
    public String title() {
        String name = level().name();
        return !name.isBlank()
                ? name
                : file == null ? "Untitled" : file.getFileName().toString();
    }

    /** Whether the level, or its project's own file, differs from what was last saved. */
    public boolean isModified() {
        return fileMissing || !stored().equals(saved) || owner.isModified();
    }

    public Selection selection() {
        return selection;
    }

    /** The selected objects as they are shown. */
    public List<LevelObject> selectedObjects() {
        return selection.objects().stream()
                .map(scene()::object)
                .filter(Objects::nonNull)
                .toList();
    }

    public void select(Selection picked) {
        if (!picked.equals(selection)) {
            pick(picked);
            onChange.run();
        }
    }

    /** The layer that new objects go on: the one last picked, or else the front one that can take them. */
    public Optional<ObjectLayer> activeLayer() {
        if (activeLayer != null && level().layer(activeLayer) instanceof ObjectLayer layer) {
            return Optional.of(layer);
        }
        // A screen layer lies in front of all, but is seldom where the next object belongs.
        return level().objectLayers().stream()
                .sorted(Comparator.comparing(layer -> !ObjectLayer.ON_SCREEN.get(layer.props())))
                .reduce(OpenLevel::readier);
    }

    /** The layer that tiles are painted on: the one last picked, or else the front one that can take them. */
    public Optional<TileLayer> activeTileLayer() {
        if (activeTileLayer != null && level().layer(activeTileLayer) instanceof TileLayer layer) {
            return Optional.of(layer);
        }
        // Ground is what is most often wanted, so scenery counts as lying behind it.
        return level().tileLayers().stream()
                .sorted(Comparator.comparing(TileLayer::collides))
                .reduce(OpenLevel::readier);
    }

    /** Whether a tile layer was picked more recently than an object or a layer of objects. */
    public boolean isOnTiles() {
        return onTiles && activeTileLayer().isPresent();
    }

    /** Makes one undoable step. An edit that changes nothing makes none. */
    public void edit(String label, UnaryOperator<Level> edit) {
        edit(label, edit, selection);
    }

    /** Makes one undoable step, and then selects something. */
    public void edit(String label, UnaryOperator<Level> edit, Selection then) {
        commit(label, resultOf(edit), then, false);
    }

    /** Makes a step that joins the last one if that was the same edit of the same objects, as a run of nudges does. */
    public void editAgain(String label, UnaryOperator<Level> edit) {
        commit(label, resultOf(edit), selection, true);
    }

    public void editProject(String label, UnaryOperator<Project> edit) {
        commit(label, edit.apply(project()), selection, false);
    }

    /** Makes one undoable step in any of the project's files, and then selects something. */
    public void editProject(String label, UnaryOperator<Project> edit, Selection then) {
        commit(label, edit.apply(project()), then, false);
    }

    /** Shows what an edit would do, in place of any earlier preview, without making it. */
    public void preview(UnaryOperator<Level> edit) {
        show(resultOf(edit));
    }

    /** Shows another version of the whole project, in place of any earlier preview. */
    public void show(Project version) {
        draft = version;
        follow();
        onChange.run();
    }

    /** Whether an edit is being shown that has not been made yet, as during a drag. */
    public boolean isPreviewing() {
        return draft != null;
    }

    public void endPreview() {
        if (draft != null) {
            changed(selection);
        }
    }

    public List<String> undoLabels() {
        return owner.history.undoLabels(key);
    }

    public List<String> redoLabels() {
        return owner.history.redoLabels(key);
    }

    public void undo() {
        owner.history.undo(key).ifPresent(step -> changed(step.selectedBefore()));
    }

    public void redo() {
        owner.history.redo(key).ifPresent(step -> changed(step.selectedAfter()));
    }

    /** Redoes so many steps, or undoes them if the number is negative, and tells the listeners once. */
    public void travel(int steps) {
        Selection then = selection;
        for (int i = 0; i < Math.abs(steps); i++) {
            then = (steps < 0
                            ? owner.history.undo(key).map(Step::selectedBefore)
                            : owner.history.redo(key).map(Step::selectedAfter))
                    .orElse(then);
        }
        changed(then);
    }

    /** Follows a change that was made to the level's file, which now has this name. It is no edit: every step has it. */
    public void fileChanged(Path renamed, UnaryOperator<Level> change) {
        file = renamed;
        saved = change.apply(saved);
        owner.history.amend(version -> version.levels().containsKey(key)
                ? version.withLevel(
                        key, change.apply(requireNonNull(version.levels().get(key))))
                : version);
        changed(selection);
    }

    /** Follows a change that was made to the project's own file. It is no edit: every step has it. */
    public void projectFileChanged(UnaryOperator<Project> change) {
        owner.saved = change.apply(owner.saved);
        owner.history.amend(change);
        changed(selection);
    }

    /** The level as its file had it when last read or written, or as it began if it has none. */
    public Level saved() {
        return saved;
    }

    /** The project as its own file had it when last read or written. */
    public Project savedProject() {
        return owner.saved;
    }

    /** Notes what another program has put in the level's file. Follow it with an edit, which tells the listeners. */
    public void markRead(Level inFile) {
        saved = inFile;
        fileMissing = false;
    }

    /** The same for the project's own file. */
    public void markRead(Project inFile) {
        owner.saved = inFile;
    }

    public boolean isFileMissing() {
        return fileMissing;
    }

    /** Makes one step to another version of the level as it is saved, whether or not there is a lens. */
    public void replace(String label, Level version) {
        commit(label, project().withLevel(key, version), selection, false);
    }

    /** Notes whether the level's file has gone. While it has, the level counts as unsaved. */
    public void markFileMissing(boolean missing) {
        if (missing != fileMissing) {
            fileMissing = missing;
            onChange.run();
        }
    }

    /** Captures what saving to this file would write now, so that the writing can be done on another thread. */
    public Save saveTo(Path target) {
        return new Save(target.toAbsolutePath().normalize(), stored(), project(), owner.file, owner.isModified());
    }

    /** Notes that a save was written. Edits made meanwhile still count as unsaved. */
    public void markSaved(Save save) {
        file = save.target();
        saved = save.level();
        fileMissing = false;
        if (save.projectModified()) {
            owner.saved = save.project();
        }
        onChange.run();
    }

    /** Brings the index up to date with the document, which another tab of the project may have changed. */
    void follow() {
        Project shown = draft == null ? project() : draft;
        scene = shown.scene(levelIn(shown));
        pose(posing);
    }

    private Project resultOf(UnaryOperator<Level> edit) {
        Level after = Upkeep.after(level(), edit.apply(level()), catalog());
        return posing == null
                ? projectWith(after)
                : posing.asKeys(level(), after).orElseGet(() -> projectWith(after));
    }

    private void commit(String label, Project result, Selection then, boolean continues) {
        owner.history.add(Step.between(label, project(), result, selection, then), continues);
        changed(then);
    }

    private void changed(Selection then) {
        draft = null;
        follow();
        pick(then.within(level()));
        onChange.run();
    }

    private void pick(Selection picked) {
        selection = picked;
        Layer layer = picked.layer() == null ? null : level().layer(picked.layer());
        if (layer instanceof TileLayer) {
            activeTileLayer = picked.layer();
            onTiles = true;
        } else if (layer instanceof ObjectLayer || !picked.objects().isEmpty()) {
            onTiles = false;
        }
        if (layer instanceof ObjectLayer) {
            activeLayer = picked.layer();
        }
    }

    private static <L extends Layer> L readier(L back, L front) {
        return LayerEdits.isOpen(front) || !LayerEdits.isOpen(back) ? front : back;
    }

    private Level levelIn(Project version) {
        return lens == null ? requireNonNull(version.levels().get(key)) : lens.view(version, key);
    }
}
