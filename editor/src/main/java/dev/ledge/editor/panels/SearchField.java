package dev.ledge.editor.panels;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The box above a list that narrows it. Esc empties it, and Down or Enter goes on to the list. */
public final class SearchField extends CustomTextField {
    public SearchField(String id, String prompt, ListView<?> list) {
        this(id, prompt, () -> {
            list.requestFocus();
            if (list.getSelectionModel().isEmpty()) {
                list.getSelectionModel().selectFirst();
            }
        });
    }

    /** Makes a box above something else than a list, which {@code onward} goes on to. */
    public SearchField(String id, String prompt, Runnable onward) {
        setId(id);
        getStyleClass().add("search-field");
        setPromptText(prompt);
        setAccessibleText(prompt);
        setLeft(new FontIcon(Feather.SEARCH));
        Button clear = Icons.button(Feather.X, "Clear the search", this::clear);
        clear.setCursor(Cursor.DEFAULT);
        clear.visibleProperty().bind(textProperty().isNotEmpty());
        setRight(clear);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && getLength() > 0) {
                clear();
                event.consume();
            } else if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                onward.run();
                event.consume();
            }
        });
    }

    /** What has been typed, as {@link Fuzzy} takes it. */
    public List<String> words() {
        return Fuzzy.words(getText());
    }
}
