package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.runtime.format.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ways to begin: a new project, a recent one or a sample. It shows while no level is open, and when it is asked for. */
final class WelcomePage extends ScrollPane {
    private static final int PICTURE_WIDTH = 152;
    private static final int PICTURE_HEIGHT = 86;
    private static final int MOST_RECENT = 5;
    /** The samples never change, so all windows share their pictures. */
    private static final Map<Sample, Optional<Image>> PICTURES = new ConcurrentHashMap<>();

    private final Workbench bench;
    private final LatestJob job;
    private final VBox recent = new VBox();
    private final Label tips = new Label();
    private final Map<Sample, ImageView> pictures = new LinkedHashMap<>();
    private final Button back = Icons.button(Feather.X, "Back to the level", () -> setVisible(false));
    private Optional<OpenLevel> front = Optional.empty();
    private Optional<Selection> selection = Optional.empty();

    /** A level that was open lately, and the name of its project, or else of its file. */
    private record Recent(Path file, String title, Path home) {}

    WelcomePage(Workbench bench) {
        this.bench = bench;
        job = new LatestJob(bench.background());
        setId("welcome");
        getStyleClass().add("welcome");
        setFitToWidth(true);
        setFitToHeight(true);
        Label title = styled(new Label("Welcome to Ledge"), "welcome-title");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        back.setId("welcome-close");
        back.setVisible(false);
        FlowPane starts = styled(new FlowPane(start("new-project"), start("new-level"), start("open")), "welcome-row");
        starts.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
        FlowPane samples = styled(new FlowPane(), "welcome-row");
        Sample.all().forEach(sample -> samples.getChildren().add(card(sample)));
        tips.getStyleClass().add("detail");
        tips.setWrapText(true);
        VBox column = styled(
                new VBox(new HBox(title, back), tips, starts, recent, styled(new Label("Samples"), "heading"), samples),
                "welcome-column");
        column.setMinHeight(USE_PREF_SIZE);
        setContent(new StackPane(column));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && front.isPresent()) {
                setVisible(false);
                event.consume();
            }
        });
        bench.workspace().onChange(this::follow);
        visibleProperty().subscribe(this::fill);
        getContent().visibleProperty().subscribe(this::fill);
        bench.stage().showingProperty().subscribe(this::fill);
    }

    /** Covers the level until something is chosen here, or selected in a panel. */
    void show() {
        setVisible(true);
        lookup("#new-project").requestFocus();
    }

    private void follow() {
        Optional<OpenLevel> now = bench.workspace().current();
        if (!now.equals(front) || !now.map(OpenLevel::selection).equals(selection)) {
            front = now;
            selection = now.map(OpenLevel::selection);
            back.setVisible(now.isPresent());
            setVisible(now.isEmpty());
        }
    }

    private Button start(String id) {
        Button button = new Button(id);
        button.setId(id);
        bench.actions().bind(button);
        button.setFocusTraversable(true);
        return button;
    }

    private Button card(Sample sample) {
        ImageView picture = new ImageView();
        picture.setFitWidth(PICTURE_WIDTH);
        picture.setFitHeight(PICTURE_HEIGHT);
        pictures.put(sample, picture);
        Button card = opener(
                sample.title() + ", a sample of " + sample.shows(),
                () -> bench.files().open(sample),
                new VBox(
                        2,
                        styled(new StackPane(picture), "thumbnail"),
                        styled(new Label(sample.title()), "file-title"),
                        styled(new Label(sample.shows()), "detail")));
        card.setId("sample-" + sample.folder());
        return card;
    }

    private Button opener(String name, Runnable open, Node content) {
        Button button = new Button(null, content);
        button.getStyleClass().setAll("welcome-card");
        button.setAccessibleText(name);
        button.setOnAction(event -> {
            // What is chosen may be the level that is in front already.
            setVisible(front.isEmpty());
            open.run();
        });
        return button;
    }

    private void fill() {
        if (!isVisible() || !getContent().isVisible() || !bench.stage().isShowing()) {
            return;
        }
        Actions actions = bench.actions();
        tips.setText(Stream.of(
                        actions.get("play").hint("plays the level."),
                        actions.get("command-palette").hint("finds any command."),
                        actions.get("shortcuts").hint("lists the keys."))
                .filter(tip -> !tip.isEmpty())
                .collect(Collectors.joining("   ")));
        List<Path> files = bench.preferences().recent();
        job.run(() -> projectsOf(files), this::showRecent);
        pictures.forEach((sample, view) -> new LatestJob(bench.background())
                .run(
                        () -> PICTURES.computeIfAbsent(sample, WelcomePage::pictureOf),
                        image -> image.ifPresent(view::setImage)));
    }

    private static Optional<Image> pictureOf(Sample sample) {
        try {
            return Optional.of(sample.picture(2 * PICTURE_WIDTH, 2 * PICTURE_HEIGHT));
        } catch (IOException toldOfWhenItIsOpened) {
            return Optional.empty();
        }
    }

    /** The latest level of each project, leaving out files that have gone. */
    private static List<Recent> projectsOf(List<Path> files) {
        Map<Path, Recent> byHome = new LinkedHashMap<>();
        files.stream().filter(Files::isRegularFile).forEach(file -> {
            Path home = Loader.projectOf(file).map(Path::getParent).orElse(file);
            byHome.putIfAbsent(home, new Recent(file, String.valueOf(home.getFileName()), home));
        });
        return byHome.values().stream().limit(MOST_RECENT).toList();
    }

    private void showRecent(List<Recent> projects) {
        recent.getChildren().setAll(projects.isEmpty() ? List.of() : List.of(styled(new Label("Recent"), "heading")));
        for (Recent project : projects) {
            Label name = styled(new Label(project.title()), "file-title");
            name.setMinWidth(USE_PREF_SIZE);
            Button row = opener(
                    "Open " + project.title(),
                    () -> bench.files().open(project.file()),
                    styled(
                            new HBox(
                                    new FontIcon(project.home().equals(project.file()) ? Feather.FILE : Feather.FOLDER),
                                    name,
                                    styled(new Label(UserFolders.spell(project.file())), "detail")),
                            "choice-row"));
            row.getStyleClass().add("recent");
            row.setMaxWidth(Double.MAX_VALUE);
            recent.getChildren().add(row);
        }
    }

    private static <T extends Node> T styled(T node, String style) {
        node.getStyleClass().add(style);
        return node;
    }
}
