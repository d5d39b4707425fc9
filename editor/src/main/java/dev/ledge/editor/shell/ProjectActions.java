package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.FileRename;
import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.project.ProjectCommands;
import dev.ledge.editor.panels.project.ProjectPanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.kordamp.ikonli.feather.Feather;

/** Makes, copies, renames and deletes a project's files, for the Project panel and for the level in front. */
final class ProjectActions implements ProjectCommands {
    private static final Pattern NOT_IN_FILE_NAMES = Pattern.compile("^\\.|[\\\\/:*?\"<>|\\p{Cntrl}]");

    private final Workbench bench;
    private final Workspace workspace;
    private final Path bin;
    private final ImageUse images;
    private final Lazy<ProjectPanel> panel;

    /** Makes the actions and their panel. Deleted files are moved to the folder {@code bin}. */
    ProjectActions(Workbench bench, Path bin, ImageUse images) {
        this.bench = bench;
        this.bin = bin;
        this.images = images;
        workspace = bench.workspace();
        panel = new Lazy<>(() -> new ProjectPanel(workspace, bench.background(), this));
    }

    DockPanel install() {
        addForLevel("rename-level", "Rename Level…", this::rename);
        addForLevel("duplicate-level", "Duplicate Level", this::duplicate);
        addForLevel("delete-level", "Delete Level…", this::delete);
        addForLevel("start-level", "Start the Game Here", this::makeStart)
                .checkedWhen(() -> workspace
                        .current()
                        .filter(level -> level.projectFile().isPresent()
                                && level.file().isPresent()
                                && new ProjectFolder(level.projectFile().orElseThrow())
                                        .namesAsStart(
                                                level.project(), level.file().orElseThrow()))
                        .isPresent());
        bench.disk().progressProperty().subscribe(progress -> {
            if (progress.isEmpty()) {
                relist();
            }
        });
        bench.stage().focusedProperty().subscribe(this::relist);
        return new DockPanel("project", "Project", Feather.FOLDER, panel, Home.LEFT_TOP);
    }

    @Override
    public void newLevel(ProjectFolder project) {
        bench.dialogs()
                .askName(
                        "Name the new level",
                        "Create",
                        "New Level",
                        name -> Optional.empty(),
                        name -> bench.disk()
                                .run(
                                        "Could not make the level",
                                        () -> project.addLevel(
                                                Templates.empty(name),
                                                name,
                                                project.folder().resolve(ProjectFile.LEVELS)),
                                        this::openNew));
    }

    @Override
    public void addImages() {
        bench.actions().run("add-images");
    }

    @Override
    public void open(ProjectFolder.Item item) {
        if (item.sort() == ProjectFolder.Sort.LEVEL) {
            bench.files().open(item.path());
        } else if (item.sort() == ProjectFolder.Sort.IMAGE) {
            images.show(item.path());
        }
    }

    @Override
    public void drop(Path image, Point2D onScreen) {
        images.place(image, onScreen);
    }

    @Override
    public void duplicate(ProjectFolder project, Path file) {
        if (!isLevel(project, file)) {
            bench.disk().run("Could not duplicate", () -> ProjectFolder.copy(file), this::select);
            return;
        }
        Optional<Level> open = workspace.find(file).map(OpenLevel::stored);
        bench.disk()
                .run(
                        "Could not duplicate",
                        () -> {
                            Level level = open.isPresent()
                                    ? open.get()
                                    : new Loader(Behaviours.SCHEMA).load(file).level();
                            return project.addLevel(
                                    level,
                                    (level.name().isBlank() ? stemOf(file) : level.name()) + " Copy",
                                    requireNonNull(file.getParent()));
                        },
                        this::openNew);
    }

    @Override
    public void rename(ProjectFolder project, Path file) {
        if (!isLevel(project, file)) {
            String ending = file.getFileName().toString().substring(stemOf(file).length());
            bench.dialogs()
                    .askName(
                            "Rename " + file.getFileName(),
                            "Rename",
                            stemOf(file),
                            name -> NOT_IN_FILE_NAMES.matcher(name).find()
                                    ? Optional.of(
                                            "A file's name cannot start with a dot, or hold any of \\ / : * ? \" < > |")
                                    : Optional.empty(),
                            name -> rename(new FileRename(
                                    project,
                                    file,
                                    file.resolveSibling(name.endsWith(ending) ? name : name + ending),
                                    null)));
            return;
        }
        Optional<String> open = workspace.find(file).map(level -> level.stored().name());
        bench.disk()
                .run(
                        "Could not rename",
                        () -> open.isPresent()
                                ? open.get()
                                : JsonFile.read(file).root() instanceof Props top ? Level.NAME.get(top) : "",
                        title -> bench.dialogs()
                                .askName(
                                        "Rename the level and its file",
                                        "Rename",
                                        title.isBlank() ? stemOf(file) : title,
                                        name -> Optional.empty(),
                                        name -> rename(new FileRename(
                                                project,
                                                file,
                                                file.resolveSibling(ProjectFolder.stemFor(name) + ".json"),
                                                new FileRename.Titles(title, name)))));
    }

    @Override
    public void delete(ProjectFolder project, Path file) {
        OpenLevel front = workspace.current().orElseThrow();
        Project stated = front.project();
        bench.disk().run("Could not delete", () -> startBesides(project, stated, file), start -> {
            List<String> users = FileRename.usersOf(file, front.catalog().definitions());
            String detail = (users.isEmpty() ? "" : "It is used by " + String.join(", ", users) + ". ")
                    + (workspace.find(file).filter(OpenLevel::isModified).isPresent()
                            ? "Its unsaved changes will be lost. "
                            : "")
                    + "The file is moved to " + UserFolders.spell(bin) + ".";
            bench.dialogs()
                    .confirm(
                            "Delete " + project.nameOf(file) + "?",
                            detail,
                            "Delete",
                            () -> moveToBin(project, file, start));
        });
    }

    @Override
    public void makeStart(ProjectFolder project, Path level) {
        workspace
                .current()
                .ifPresent(front ->
                        front.editProject("Set the start level", before -> project.startingWith(before, level)));
    }

    private Action addForLevel(String id, String label, BiConsumer<ProjectFolder, Path> effect) {
        return bench.actions()
                .add(
                        id,
                        label,
                        () -> workspace
                                .current()
                                .ifPresent(level -> effect.accept(
                                        new ProjectFolder(level.projectFile().orElseThrow()),
                                        level.file().orElseThrow())))
                .when(() -> workspace
                        .current()
                        .filter(level ->
                                level.projectFile().isPresent() && level.file().isPresent())
                        .isPresent());
    }

    private void relist() {
        panel.ifBuilt().ifPresent(ProjectPanel::relist);
    }

    private void select(Path file) {
        panel.get().select(file);
    }

    private void openNew(Path level) {
        select(level);
        bench.files().open(level);
    }

    private void rename(FileRename rename) {
        if (rename.equals(rename.reversed())) {
            return;
        }
        apply(
                rename,
                unreadable -> bench.notices()
                        .offerUndo(
                                "Renamed",
                                Stream.concat(
                                                Stream.of(rename.project().nameOf(rename.from()) + " is now "
                                                        + rename.project().nameOf(rename.to()) + "."),
                                                unreadable.stream().map(problem -> "Not updated: " + problem))
                                        .toList(),
                                () -> apply(rename.reversed(), unused -> {})));
    }

    private void apply(FileRename rename, Consumer<List<Problem>> then) {
        bench.disk().run("Could not rename", rename::write, unreadable -> {
            rename.follow(workspace);
            bench.preferences().moveRecent(rename.from(), rename.to());
            select(rename.to());
            then.accept(unreadable);
        });
    }

    /** The level that the game starts with, which must not be the file: a project cannot be opened without it. */
    private static Path startBesides(ProjectFolder folder, Project project, Path file) throws LedgeException {
        Path start = new ProjectFile(JsonFile.read(folder.projectFile()), project, List.of()).startLevel();
        if (start.equals(file)) {
            throw new LedgeException(
                    Path.of(folder.nameOf(file)),
                    "is where the game starts. Choose Start the Game Here for another level first.");
        }
        return start;
    }

    private void moveToBin(ProjectFolder project, Path file, Path start) {
        Path kept = bin.resolve(Ids.fresh(LocalDate.now(ZoneId.systemDefault()).toString()))
                .resolve(file.getFileName());
        UnaryOperator<Project> spared =
                before -> project.namesAsStart(before, file) ? project.startingWith(before, start) : before;
        bench.disk()
                .run(
                        "Could not delete",
                        () -> {
                            // The choice of another start level may not have been saved yet.
                            project.amend(spared);
                            ProjectFolder.move(file, kept);
                            return kept;
                        },
                        moved -> {
                            List<OpenLevel> ofProject = workspace.levels().stream()
                                    .filter(level -> level.projectFile().equals(Optional.of(project.projectFile())))
                                    .toList();
                            ofProject.stream().findFirst().ifPresent(level -> level.projectFileChanged(spared));
                            Runnable close = () -> workspace.find(file).ifPresent(workspace::close);
                            // With no tab left, the project and its unsaved changes would go too.
                            if (ofProject.size() == 1 && workspace.find(file).isPresent()) {
                                bench.files().open(start, close);
                            } else {
                                close.run();
                            }
                            bench.notices()
                                    .offerUndo(
                                            "Deleted",
                                            List.of(project.nameOf(file)),
                                            () -> bench.disk()
                                                    .run(
                                                            "Could not bring the file back",
                                                            () -> {
                                                                ProjectFolder.move(kept, file);
                                                                return file;
                                                            },
                                                            this::select));
                        });
    }

    private boolean isLevel(ProjectFolder project, Path file) {
        return workspace.find(file).isPresent() || project.sortOf(file).equals(Optional.of(ProjectFolder.Sort.LEVEL));
    }

    private static String stemOf(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
