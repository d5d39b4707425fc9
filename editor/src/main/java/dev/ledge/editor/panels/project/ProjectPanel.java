package dev.ledge.editor.panels.project;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.ProjectFolder.Item;
import dev.ledge.editor.document.ProjectFolder.Sort;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.CommandBar;
import dev.ledge.editor.panels.Fuzzy;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.panels.Lists;
import dev.ledge.editor.panels.SearchField;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Project;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Lists the levels and assets of the project whose level is in front. It reads nothing while it is out of sight. */
public final class ProjectPanel extends BorderPane {
    private final Workspace workspace;
    private final ProjectCommands commands;
    private final LatestJob listing;
    private final Glances glances;
    private final ListView<Item> list = new ListView<>();
    private final SearchField search = new SearchField("project-search", "Find a level or an asset", list);
    private final Label note = Icons.placeholder("");
    private final Set<ProjectCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final CommandBar bar = new CommandBar();
    private @Nullable ProjectFolder project;
    private List<Item> items = List.of();
    private String failure = "";
    /** The file to select as soon as it is listed. */
    private @Nullable Path awaited;

    private record Listed(List<Item> items, String failure) {}

    public ProjectPanel(Workspace workspace, Executor background, ProjectCommands commands) {
        this.workspace = workspace;
        this.commands = commands;
        listing = new LatestJob(background);
        glances = new Glances(workspace, background, () -> List.copyOf(cells).forEach(ProjectCell::show));
        setId("project");
        list.setId("project-files");
        list.setAccessibleText("The project's levels and assets");
        list.getStyleClass().addAll("panel-list", "project-files", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(note);
        list.setCellFactory(unused -> newCell());
        list.setContextMenu(bar.menu());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        list.getSelectionModel().selectedItemProperty().subscribe(bar::refresh);
        search.textProperty().addListener((property, was, is) -> narrow());

        addCommands();
        setTop(search);
        setCenter(list);
        setBottom(bar);
        workspace.onChange(this::follow);
        sceneProperty().addListener((property, was, is) -> {
            follow();
            relist();
        });
        narrow();
    }

    /** Looks at the folder again, for when its files may have changed. */
    public void relist() {
        ProjectFolder folder = project;
        if (folder != null && getScene() != null) {
            listing.run(() -> read(folder), listed -> {
                if (folder.equals(project)) {
                    items = listed.items();
                    failure = listed.failure();
                    narrow();
                }
            });
        }
    }

    /** Selects a file that has just been made or renamed. */
    public void select(Path file) {
        awaited = file;
        search.clear();
        relist();
    }

    private static Listed read(ProjectFolder folder) {
        try {
            return new Listed(folder.list(), "");
        } catch (LedgeException e) {
            return new Listed(List.of(), e.problems().get(0).toString());
        }
    }

    private void addCommands() {
        bar.addToMenu(
                "Open",
                Feather.FOLDER,
                () -> selected().filter(item -> item.sort() != Sort.OTHER_ASSET).isPresent(),
                () -> selected().ifPresent(commands::open));
        addForProject("new", "New Level…", Feather.FILE_PLUS, commands::newLevel);
        addForProject("images", "Add Images…", Feather.IMAGE, folder -> commands.addImages());
        addCommand(
                "start",
                "Start the Game Here",
                Feather.FLAG,
                item -> item.sort() == Sort.LEVEL && !isStart(item),
                (folder, item) -> commands.makeStart(folder, item.path()));
        addCommand(
                "duplicate",
                "Duplicate",
                Feather.COPY,
                item -> true,
                (folder, item) -> commands.duplicate(folder, item.path()));
        addCommand(
                "rename",
                "Rename…",
                Feather.EDIT_2,
                item -> true,
                (folder, item) -> commands.rename(folder, item.path()));
        addCommand(
                "delete",
                "Delete…",
                Feather.TRASH_2,
                item -> true,
                (folder, item) -> commands.delete(folder, item.path()));
    }

    private void addForProject(String id, String label, Ikon icon, Consumer<ProjectFolder> effect) {
        bar.add(
                "project-" + id,
                label,
                icon,
                () -> project != null,
                () -> Optional.ofNullable(project).ifPresent(effect));
    }

    private void addCommand(
            String id, String label, Ikon icon, Predicate<Item> possible, BiConsumer<ProjectFolder, Item> effect) {
        bar.add(
                "project-" + id,
                label,
                icon,
                () -> selected().filter(possible).isPresent(),
                () -> withSelected(effect));
    }

    private Optional<Item> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void withSelected(BiConsumer<ProjectFolder, Item> effect) {
        ProjectFolder folder = project;
        if (folder != null) {
            selected().ifPresent(item -> effect.accept(folder, item));
        }
    }

    /** Here these keys mean the selected file, and not the objects that are selected in the level. */
    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> selected().ifPresent(commands::open);
            case F2 -> withSelected((folder, item) -> commands.rename(folder, item.path()));
            case DELETE, BACK_SPACE -> withSelected((folder, item) -> commands.delete(folder, item.path()));
            default -> {
                if (event.getCode() != KeyCode.D || !event.isShortcutDown()) {
                    return;
                }
                withSelected((folder, item) -> commands.duplicate(folder, item.path()));
            }
        }
        event.consume();
    }

    private ProjectCell newCell() {
        ProjectCell cell = new ProjectCell(workspace, glances, this);
        cell.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && cell.getItem() != null) {
                commands.open(cell.getItem());
            }
        });
        cell.setOnDragDetected(event -> cell.setCursor(
                cell.getItem() != null && cell.getItem().sort() == Sort.IMAGE ? Cursor.CLOSED_HAND : null));
        cell.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            Point2D onScreen = new Point2D(event.getScreenX(), event.getScreenY());
            if (cell.getCursor() != null
                    && cell.getItem() != null
                    && !getLayoutBounds().contains(screenToLocal(onScreen))) {
                commands.drop(cell.getItem().path(), onScreen);
            }
            cell.setCursor(null);
        });
        cells.add(cell);
        return cell;
    }

    String nameOf(Item item) {
        return project == null ? "" : project.nameOf(item.path());
    }

    boolean isStart(Item item) {
        ProjectFolder folder = project;
        return folder != null
                && item.sort() == Sort.LEVEL
                && workspace
                        .current()
                        .map(OpenLevel::project)
                        .filter(stated -> Project.START.get(stated.props()).isEmpty()
                                ? items.stream()
                                        .filter(each -> each.sort() == Sort.LEVEL)
                                        .map(Item::path)
                                        .min(Comparator.naturalOrder())
                                        .equals(Optional.of(item.path()))
                                : folder.namesAsStart(stated, item.path()))
                        .isPresent();
    }

    private void follow() {
        if (getScene() == null) {
            return;
        }
        ProjectFolder now = workspace
                .current()
                .flatMap(OpenLevel::projectFile)
                .map(ProjectFolder::new)
                .orElse(null);
        if (!Objects.equals(now, project)) {
            project = now;
            items = List.of();
            failure = "";
            narrow();
            relist();
        }
        List.copyOf(cells).forEach(ProjectCell::show);
        bar.refresh();
    }

    private void narrow() {
        List<String> words = search.words();
        List<Item> shown = items.stream()
                .filter(item -> Fuzzy.contains(
                        words, nameOf(item) + " " + glances.peek(item).title()))
                .toList();
        Path wanted = awaited == null ? selected().map(Item::path).orElse(null) : awaited;
        if (!shown.equals(list.getItems())) {
            list.getItems().setAll(shown);
        }
        shown.stream().filter(item -> item.path().equals(wanted)).findFirst().ifPresent(item -> {
            list.getSelectionModel().select(item);
            if (awaited != null) {
                Lists.reveal(list, shown.indexOf(item));
            }
            awaited = null;
        });
        note.setText(
                project == null
                        ? "Open a level of a project, or choose File > New Project, to see its levels and assets here."
                        : words.isEmpty() ? failure : "No level or asset matches.");
        bar.refresh();
    }
}
