package dev.ledge.editor.panels.project;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.ProjectFolder.Item;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A file's thumbnail, its title and where it is. */
final class ProjectCell extends ListCell<Item> {
    private static final PseudoClass IN_FRONT = PseudoClass.getPseudoClass("in-front");

    private final Workspace workspace;
    private final Glances glances;
    private final ProjectPanel panel;
    private final ImageView picture = new ImageView();
    private final FontIcon standIn = new FontIcon();
    private final Label title = new Label();
    private final Label detail = new Label();
    private final FontIcon start = new FontIcon(Feather.FLAG);
    private final Tooltip tooltip = Icons.tooltip("");
    private final HBox line;

    ProjectCell(Workspace workspace, Glances glances, ProjectPanel panel) {
        this.workspace = workspace;
        this.glances = glances;
        this.panel = panel;
        picture.setFitWidth(Glances.WIDTH);
        picture.setFitHeight(Glances.HEIGHT);
        StackPane frame = new StackPane(standIn, picture);
        frame.getStyleClass().add("thumbnail");
        frame.setMaxHeight(USE_PREF_SIZE);
        title.getStyleClass().add("file-title");
        detail.getStyleClass().add("detail");
        start.getStyleClass().add(Styles.SUCCESS);
        start.managedProperty().bind(start.visibleProperty());
        VBox words = new VBox(title, detail);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        line = new HBox(frame, words, start);
        line.getStyleClass().add("choice-row");
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Item item, boolean empty) {
        super.updateItem(item, empty);
        show();
    }

    void show() {
        Item item = getItem();
        setGraphic(item == null ? null : line);
        setTooltip(item == null ? null : tooltip);
        if (item == null) {
            return;
        }
        Glances.Glance glance = glances.ask(item);
        Optional<OpenLevel> open = workspace.find(item.path());
        String stated = open.map(OpenLevel::title).orElse(glance.title());
        picture.setImage(glance.picture());
        standIn.setVisible(glance.picture() == null);
        standIn.setIconCode(glance.failed() ? Feather.ALERT_TRIANGLE : Feather.FILE);
        title.setText(stated.isBlank() ? item.path().getFileName().toString() : stated);
        detail.setText(
                glance.failed() ? "Cannot be read" : glance.note().isEmpty() ? panel.nameOf(item) : glance.note());
        start.setVisible(panel.isStart(item));
        pseudoClassStateChanged(IN_FRONT, open.isPresent() && open.equals(workspace.current()));
        tooltip.setText(
                (panel.nameOf(item) + "\n" + (start.isVisible() ? "The game starts here. " : "") + glance.note())
                        .strip());
        setAccessibleText(title.getText() + ", " + tooltip.getText());
    }
}
