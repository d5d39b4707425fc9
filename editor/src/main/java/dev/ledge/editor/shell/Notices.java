package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** Messages in the corner of the viewport. Good news fades, a warning stays with its level, and a failure stays in sight. */
final class Notices extends VBox {
    private static final int MOST_NOTICES = 3;
    private static final int MOST_LINES = 4;
    private static final double WIDEST = 520;
    private static final Duration READING_TIME = Duration.seconds(5);

    private final Workspace workspace;
    private final Map<Node, OpenLevel> warnings = new HashMap<>();

    Notices(Workspace workspace) {
        this.workspace = workspace;
        workspace.onChange(this::followLevel);
        getStyleClass().add("notices");
        setPickOnBounds(false);
        setFillWidth(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** Reports a success; or, if there are notes on it, a warning. */
    void succeed(String title, String detail, List<String> notes) {
        if (!notes.isEmpty()) {
            warn(title, Stream.concat(Stream.of(detail), notes.stream()).toList());
            return;
        }
        fadeLater(add(Styles.SUCCESS, title, List.of(detail)));
    }

    /** Warns of something that there is nothing to be done about here, and so need not stay. */
    void mention(String title, String detail) {
        fadeLater(add(Styles.WARNING, title, List.of(detail)));
    }

    private void fadeLater(Node notice) {
        PauseTransition wait = new PauseTransition(READING_TIME);
        wait.setOnFinished(event -> getChildren().remove(notice));
        wait.play();
    }

    /** Reports something that is no edit, and so stays with a button of its own to take it back. */
    void offerUndo(String title, List<String> lines, Runnable undo) {
        HBox notice = add(Styles.SUCCESS, title, lines);
        Button button = new Button("Undo");
        button.setId("notice-undo");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            getChildren().remove(notice);
            undo.run();
        });
        notice.getChildren().add(1, button);
    }

    /** Shows a notice with a row of controls under its text, and returns what takes it away. */
    Runnable offer(String style, String title, List<String> lines, Node... controls) {
        HBox notice = add(style, title, lines);
        HBox row = new HBox(6, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        row.setPadding(new Insets(6, 0, 0, 0));
        ((VBox) notice.getChildren().get(0)).getChildren().add(row);
        return () -> getChildren().remove(notice);
    }

    void warn(String title, List<String> lines) {
        Node notice = add(Styles.WARNING, title, lines);
        workspace.current().ifPresent(level -> warnings.put(notice, level));
    }

    void fail(String title, List<String> lines) {
        add(Styles.DANGER, title, lines);
    }

    /** Takes away the notice that has this title. */
    void withdraw(String title) {
        getChildren().removeIf(notice -> title.equals(notice.getUserData()));
    }

    void clear() {
        getChildren().clear();
    }

    private void followLevel() {
        warnings.forEach((notice, level) -> {
            notice.setVisible(workspace.current().equals(Optional.of(level)));
            notice.setManaged(notice.isVisible());
            if (!workspace.levels().contains(level)) {
                getChildren().remove(notice);
            }
        });
        warnings.keySet().retainAll(getChildren());
    }

    private HBox add(String style, String title, List<String> lines) {
        Label heading = new Label(title);
        heading.getStyleClass().add("notice-title");
        VBox text = new VBox(2, heading, body(lines));
        HBox notice = new HBox(text);
        HBox.setHgrow(text, Priority.ALWAYS);
        notice.getChildren()
                .add(Icons.button(Feather.X, "Dismiss", () -> getChildren().remove(notice)));
        notice.getStyleClass().addAll("notice", style);
        notice.setMaxWidth(WIDEST);
        notice.setUserData(title);
        // News of the same thing takes the place of the old.
        withdraw(title);
        if (getChildren().size() >= MOST_NOTICES) {
            getChildren().remove(0);
        }
        getChildren().add(notice);
        return notice;
    }

    /** The first lines, and if there are more, a link that turns them into a box of all, from which they can be copied. */
    private static Node body(List<String> parts) {
        List<String> lines =
                parts.stream().flatMap(String::lines).map(UserFolders::shorten).toList();
        Label first = new Label(lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n")));
        first.getStyleClass().add("notice-body");
        first.setWrapText(true);
        if (lines.size() <= MOST_LINES) {
            return first;
        }
        Hyperlink more = new Hyperlink("… and " + (lines.size() - MOST_LINES) + " more");
        more.setId("notice-more");
        more.setPadding(Insets.EMPTY);
        VBox body = new VBox(first, more);
        more.setOnAction(event -> {
            TextArea all = new TextArea(String.join("\n", lines));
            all.setAccessibleText("The whole notice");
            all.setEditable(false);
            all.setWrapText(true);
            all.setPrefRowCount(2 * MOST_LINES);
            body.getChildren().setAll(all);
        });
        return body;
    }
}
