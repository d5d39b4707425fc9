package dev.ledge.editor.shell;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.panels.Lists;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** One box, over the window, that finds any command, level, kind or object by a few of its letters. */
final class CommandPalette extends StackPane {
    private static final int MOST_RECENT = 8;
    private static final int ROWS = 12;
    private static final double ROW_HEIGHT = 26;

    private final Workbench bench;
    private final LatestJob job;
    private final TextField query = new TextField();
    private final ListView<Choice> list = new ListView<>();
    private final List<String> recent = new ArrayList<>();
    private @Nullable Choices choices;
    private @Nullable Node hadFocus;
    /** The text that the list is the answer to. */
    private @Nullable String answered;
    /** Whether Enter has been pressed ahead of the answer. */
    private boolean impatient;

    CommandPalette(Workbench bench) {
        this.bench = bench;
        job = new LatestJob(bench.background());
        setId("palette-overlay");
        getStyleClass().add("command-palette");
        query.setId("command-query");
        query.setPromptText("Type a command, a level, a kind or an object");
        query.setAccessibleText(query.getPromptText());
        list.setId("command-list");
        list.setAccessibleText("What was found");
        list.getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        list.setFocusTraversable(false);
        list.setPlaceholder(Icons.placeholder("Nothing matches."));
        list.setCellFactory(unused -> new ChoiceCell());
        list.prefHeightProperty()
                .bind(Bindings.size(list.getItems())
                        .map(rows -> Math.max(2, Math.min(ROWS, rows.intValue())) * ROW_HEIGHT + 2));
        Label signs = new Label("Begin with  >  for commands,  #  for levels,  @  for objects,  +  for kinds");
        signs.getStyleClass().add("signs");
        VBox box = new VBox(query, list, signs);
        box.getStyleClass().add("palette-box");
        box.setMaxHeight(USE_PREF_SIZE);
        getChildren().add(box);
        setVisible(false);
        setOnMousePressed(event -> {
            if (event.getTarget() == this) {
                close();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        // The window's shortcuts rest while it is open.
        setOnKeyPressed(Event::consume);
        query.textProperty().addListener((property, was, is) -> search());
    }

    /** Opens it with something typed already, such as the sign for levels. */
    void open(String start) {
        hadFocus = getScene().getFocusOwner();
        choices = new Choices(bench, recent);
        answered = null;
        impatient = false;
        list.getItems().clear();
        setVisible(true);
        bench.stage().requestFocus();
        query.setText(start);
        query.requestFocus();
        query.end();
        search();
    }

    private void close() {
        choices = null;
        setVisible(false);
        list.getItems().clear();
        (hadFocus == null || hadFocus.getScene() == null ? bench.viewport() : hadFocus).requestFocus();
    }

    private void search() {
        Choices source = choices;
        String typed = query.getText();
        if (source != null) {
            job.run(() -> source.search(typed), found -> {
                if (source == choices) {
                    answered = typed;
                    list.getItems().setAll(found);
                    list.getSelectionModel().selectFirst();
                    list.scrollTo(0);
                    if (impatient) {
                        accept();
                    }
                }
            });
        }
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> close();
            case ENTER -> accept();
            case UP -> move(-1);
            case DOWN -> move(1);
            case TAB -> move(event.isShiftDown() ? -1 : 1);
            case PAGE_UP -> move(-ROWS);
            case PAGE_DOWN -> move(ROWS);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(int rows) {
        int row = Math.max(
                0, Math.min(list.getItems().size() - 1, list.getSelectionModel().getSelectedIndex() + rows));
        list.getSelectionModel().select(row);
        Lists.reveal(list, row);
    }

    private void accept() {
        impatient = !query.getText().equals(answered);
        if (!impatient) {
            choose(list.getSelectionModel().getSelectedItem());
        }
    }

    private void choose(@Nullable Choice choice) {
        if (choice != null && choice.possible()) {
            recent.remove(choice.name());
            recent.add(0, choice.name());
            recent.subList(Math.min(recent.size(), MOST_RECENT), recent.size()).clear();
            if (choice.sort() != Choice.Sort.COMMAND) {
                hadFocus = null;
            }
            close();
            choice.effect().run();
        } else {
            query.requestFocus();
        }
    }

    private final class ChoiceCell extends ListCell<Choice> {
        private final FontIcon icon = new FontIcon();
        private final Label name = new Label();
        private final Label detail = new Label();
        private final HBox line = new HBox(icon, name, detail);

        ChoiceCell() {
            setPrefWidth(0);
            line.getStyleClass().add("choice-row");
            name.setMinWidth(USE_PREF_SIZE);
            name.setMaxWidth(Double.MAX_VALUE);
            detail.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            HBox.setHgrow(name, Priority.ALWAYS);
            setOnMouseClicked(event -> choose(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            setGraphic(choice == null ? null : line);
            if (choice != null) {
                icon.setIconCode(choice.icon());
                name.setText(choice.name());
                detail.setText(choice.detail());
                detail.getStyleClass().setAll("label", choice.sort() == Choice.Sort.COMMAND ? "keys" : "detail");
                line.setDisable(!choice.possible());
                setAccessibleText(choice.name() + ", " + choice.detail());
            }
        }
    }
}
