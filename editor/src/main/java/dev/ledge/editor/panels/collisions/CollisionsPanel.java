package dev.ledge.editor.panels.collisions;

import dev.ledge.editor.analysis.GroupsInUse;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.Selector;
import dev.ledge.editor.panels.inspector.TagForm;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The level's collision table, and beside it the settings of its tags. */
public final class CollisionsPanel extends BorderPane {
    private static final GroupsInUse NONE = new GroupsInUse(Map.of(), List.of());

    private final Workspace workspace;
    private final LatestJob looking;
    private final CollisionGrid grid = new CollisionGrid();
    private final ComboBox<String> tag = new ComboBox<>();
    private final Selector<String> selector = new Selector<>(tag, picked -> showTag());
    private final TagForm form;
    private final VBox tagSide = new VBox();
    private final Label hint = new Label(
            "What each row does on meeting each column. Click a cell to change it. Tags are added in the Inspector.");
    private GroupsInUse groups = NONE;

    /** The version of the level that is shown or being looked through. */
    private @Nullable Level asked;

    public CollisionsPanel(Workspace workspace, Executor background, TagForm form) {
        this.form = form;
        this.workspace = workspace;
        looking = new LatestJob(background);
        setId("collisions");
        getStylesheets().add(Nodes.stylesheet(CollisionsPanel.class, "collisions.css"));
        tag.setId("tag-choice");
        tag.setAccessibleText("Tag");

        HBox chooser = new HBox(new Label("Settings of tag"), tag);
        chooser.getStyleClass().add("tag-chooser");
        ScrollPane scroller = new ScrollPane(form);
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        tagSide.getChildren().addAll(chooser, scroller);
        tagSide.getStyleClass().add("tag-side");
        hint.getStyleClass().add("collisions-hint");
        setCenter(new BorderPane(grid, null, null, hint, null));
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> follow());
    }

    /** Looks through the level only while the panel is in a window, and one version at a time. */
    @SuppressWarnings("ReferenceEquality")
    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        if (level == null) {
            asked = null;
            show(NONE);
            return;
        }
        if (getScene() == null || level.scene() == asked) {
            return;
        }
        Level scene = level.scene();
        Catalog catalog = level.catalog();
        asked = scene;
        looking.run(() -> GroupsInUse.of(scene, catalog), found -> {
            if (workspace.current().equals(Optional.of(level))) {
                show(found);
            }
        });
    }

    private void show(GroupsInUse found) {
        groups = found;
        grid.show(workspace.current().orElse(null), found.names());
        List<String> tags = List.copyOf(found.tags().keySet());
        String chosen = tag.getValue();
        selector.show(tags, tags.isEmpty() ? null : chosen != null && tags.contains(chosen) ? chosen : tags.get(0));
        setRight(tags.isEmpty() ? null : tagSide);
        hint.setVisible(!found.names().isEmpty());
        showTag();
    }

    private void showTag() {
        String chosen = tag.getValue();
        if (chosen != null) {
            workspace
                    .current()
                    .ifPresent(level -> form.show(level, chosen, groups.tags().getOrDefault(chosen, "")));
        }
    }
}
