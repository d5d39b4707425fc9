package dev.ledge.editor.panels.problems;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.Workspace;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a remark, on as many lines as it needs, with its buttons. */
final class RemarkCell extends ListCell<Remark> {
    /** The cell's padding and the list's scroll bar, in pixels. */
    private static final double MARGINS = 28;

    private final Workspace workspace;
    private final Label message = new Label();
    private final HBox row = new HBox() {
        @Override
        protected double computePrefHeight(double width) {
            // A cell asks how tall its graphic is without saying how wide it will be.
            return super.computePrefHeight(getPrefWidth());
        }
    };

    RemarkCell(ListView<Remark> list, Workspace workspace) {
        this.workspace = workspace;
        row.prefWidthProperty().bind(list.widthProperty().subtract(MARGINS));
        setPrefWidth(0);
        message.setMinWidth(0);
        message.setMnemonicParsing(false);
        message.setGraphicTextGap(8);
        message.setWrapText(true);
        row.getStyleClass().add("problem-row");
    }

    @Override
    protected void updateItem(@Nullable Remark remark, boolean empty) {
        super.updateItem(remark, empty);
        setGraphic(remark == null ? null : row);
        if (remark == null) {
            row.getChildren().clear();
            return;
        }
        message.setText(workspace
                .current()
                .map(level -> remark.wordedFor(level.stored()))
                .orElse(remark.message()));
        message.setGraphic(icon(remark.tone()));
        setAccessibleText(message.getText());
        row.getChildren().setAll(message);
        remark.offers().forEach(offer -> row.getChildren().add(button(offer)));
    }

    private static Button button(Remark.Offer offer) {
        Button button = new Button(offer.label());
        button.getStyleClass().add("problem-offer");
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.setFocusTraversable(false);
        button.setOnAction(event -> offer.action().run());
        return button;
    }

    private static FontIcon icon(Remark.Tone tone) {
        return switch (tone) {
            case ERROR -> icon(Feather.X_CIRCLE, Styles.DANGER);
            case WARNING -> icon(Feather.ALERT_TRIANGLE, Styles.WARNING);
            case NOTE -> icon(Feather.INFO, Styles.ACCENT);
            case SUCCESS -> icon(Feather.CHECK_CIRCLE, Styles.SUCCESS);
        };
    }

    private static FontIcon icon(Feather code, String style) {
        FontIcon icon = new FontIcon(code);
        icon.getStyleClass().add(style);
        return icon;
    }
}
