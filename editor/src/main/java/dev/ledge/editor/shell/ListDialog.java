package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A question about a list of things. */
final class ListDialog<T> {
    private final Dialog<ButtonType> dialog;
    private final ListView<T> list = new ListView<>();
    private final Label detail = new Label();

    /** Makes a dialog with the buttons and text of an FXML file. The first line of a thing's words is its heading. */
    ListDialog(Dialogs dialogs, String fxml, String title, List<T> things, Function<T, String> words) {
        dialog = dialogs.dialog(fxml, title);
        list.setId("things");
        list.setAccessibleText(title);
        list.getItems().setAll(things);
        list.setPrefHeight(260);
        list.setCellFactory(unused -> new Line<>(words));
        // A list keeps these keys for editing its cells, and the dialog's buttons would never see them.
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                DialogPane pane = dialog.getDialogPane();
                Platform.runLater(() -> pane.fireEvent(event.copyFor(pane, pane)));
            }
        });
        detail.setId("things-detail");
        detail.setWrapText(true);
        detail.setMinHeight(Region.USE_PREF_SIZE);
        Label lead = new Label(dialog.getContentText());
        lead.setWrapText(true);
        lead.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(list, Priority.ALWAYS);
        dialog.getDialogPane().setContent(new VBox(8, lead, list, detail));
        dialog.setResizable(true);
    }

    ListView<T> list() {
        return list;
    }

    void setDetail(String text) {
        detail.setText(text);
    }

    Node firstButton() {
        return dialog.getDialogPane()
                .lookupButton(dialog.getDialogPane().getButtonTypes().get(0));
    }

    void show(String header, Consumer<ButtonBar.ButtonData> answer) {
        dialog.setHeaderText(header);
        dialog.setOnHidden(event -> Platform.runLater(() -> answer.accept(
                dialog.getResult() == null
                        ? ButtonBar.ButtonData.CANCEL_CLOSE
                        : dialog.getResult().getButtonData())));
        dialog.show();
    }

    /** A moment as a designer would say it, in the system's time zone. */
    static String when(Instant moment) {
        return DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm:ss", Locale.ENGLISH)
                .format(moment.atZone(ZoneId.systemDefault()));
    }

    private static final class Line<T> extends ListCell<T> {
        private final Function<T, String> words;
        private final Label heading = new Label();
        private final Label rest = new Label();
        private final VBox box = new VBox(heading, rest);

        Line(Function<T, String> words) {
            this.words = words;
            heading.getStyleClass().add(Styles.TEXT_BOLD);
            rest.getStyleClass().add(Styles.TEXT_MUTED);
            rest.managedProperty().bind(rest.textProperty().isNotEmpty());
            box.setPadding(new Insets(4, 0, 4, 0));
            // The theme gives every cell one height, and long values would make the list scroll sideways.
            setStyle("-fx-cell-size: -1;");
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable T thing, boolean empty) {
            super.updateItem(thing, empty);
            String text = empty || thing == null ? "" : words.apply(thing);
            heading.setText(text.lines().findFirst().orElse(""));
            rest.setText(text.lines().skip(1).collect(Collectors.joining("\n")));
            setAccessibleText(text);
            setGraphic(text.isEmpty() ? null : box);
        }
    }
}
