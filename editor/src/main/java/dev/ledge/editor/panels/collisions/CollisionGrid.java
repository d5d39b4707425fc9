package dev.ledge.editor.panels.collisions;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.CollisionEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.game.BodySetup;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A row and a column for each group. A cell says what its row does on meeting its column, and offers the other choices. */
final class CollisionGrid extends TableView<String> {
    private static final PseudoClass STATED = PseudoClass.getPseudoClass("stated");
    private static final Map<String, String> MEANINGS = Map.of(
            Groups.USUAL,
            "Usual: as their bodies and wider groups say",
            "collide",
            "Collide: they stop each other",
            "overlap",
            "Overlap: they pass through, and still touch",
            "displace",
            "Displace: the row shoves the column aside",
            "bounce",
            "Bounce: they collide and lose no speed",
            "ignore",
            "Ignore: they pass through unnoticed");
    private static final double COLUMN_WIDTH = 78;

    private final ContextMenu choices = new ContextMenu();
    private @Nullable OpenLevel level;

    CollisionGrid() {
        setId("collision-grid");
        setAccessibleText("Collision table");
        getStyleClass().addAll("collision-grid", Styles.BORDERED);
        setFixedCellSize(24);
        setPlaceholder(
                Icons.placeholder("Place objects that have bodies, and choose here what they do when they meet."));
        getSelectionModel().setCellSelectionEnabled(true);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                lookupAll(".table-cell").stream()
                        .filter(node -> node instanceof ResponseCell cell && cell.isSelected())
                        .findFirst()
                        .ifPresent(cell -> ((ResponseCell) cell).offer());
                event.consume();
            }
        });
    }

    void show(@Nullable OpenLevel shown, List<String> groups) {
        level = shown;
        if (!getItems().equals(groups)) {
            getColumns().clear();
            getItems().setAll(groups);
            if (!groups.isEmpty()) {
                TableColumn<String, String> names = column("Group");
                names.getStyleClass().add("group-names");
                names.setPrefWidth(104);
                names.setCellValueFactory(row -> new SimpleStringProperty(label(row.getValue())));
            }
            groups.forEach(group -> column(label(group)).setCellFactory(unused -> new ResponseCell(group)));
        }
        refresh();
    }

    private String label(String group) {
        return level != null && level.catalog().hasKind(group) ? Names.label(group) : "#" + group;
    }

    private TableColumn<String, String> column(String title) {
        TableColumn<String, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(Math.max(COLUMN_WIDTH, 7.5 * title.length() + 12));
        column.setCellValueFactory(row -> new SimpleStringProperty(row.getValue()));
        getColumns().add(column);
        return column;
    }

    /** What happens in play, as far as the two names alone decide it. */
    private static String describe(OpenLevel level, String group, String other) {
        Catalog catalog = level.catalog();
        Props table = level.scene().props().child(Groups.TABLE);
        List<String> groups = Groups.of(catalog, group, Props.EMPTY);
        List<String> others = Groups.of(catalog, other, Props.EMPTY);
        Optional<String> stated = Groups.response(table, groups, others);
        if (isSensor(catalog, group) || isSensor(catalog, other)) {
            return stated.filter("ignore"::equals).orElse("overlap");
        }
        if (stated.equals(Optional.of("collide"))
                && Groups.response(table, others, groups).equals(Optional.of("displace"))) {
            return "displaced";
        }
        boolean ofKinds = catalog.hasKind(group) && catalog.hasKind(other);
        return stated.orElse(
                ofKinds
                        ? BodySetup.usualResponse(catalog.kind(group), catalog.kind(other))
                                .name()
                                .toLowerCase(Locale.ROOT)
                        : Groups.USUAL);
    }

    private static boolean isSensor(Catalog catalog, String group) {
        return BodyProperties.TYPE
                .get(BodyProperties.SECTION.in(catalog.kind(group)))
                .equals("sensor");
    }

    private final class ResponseCell extends TableCell<String, String> {
        private final String other;

        ResponseCell(String other) {
            this.other = other;
            setOnMouseClicked(event -> offer());
        }

        @Override
        protected void updateItem(@Nullable String group, boolean empty) {
            super.updateItem(group, empty);
            OpenLevel shown = level;
            if (group == null || shown == null) {
                setText(null);
                setId(null);
                return;
            }
            Props table = shown.scene().props().child(Groups.TABLE);
            setText(describe(shown, group, other));
            setId("meets-" + group + "-" + other);
            setAccessibleText(group + " meets " + other + ": " + getText());
            pseudoClassStateChanged(
                    STATED,
                    !Groups.stated(table, group, other).isEmpty()
                            || !Groups.stated(table, other, group).isEmpty());
        }

        void offer() {
            OpenLevel shown = level;
            String group = getItem();
            if (shown == null || group == null) {
                return;
            }
            boolean sensor = isSensor(shown.catalog(), group) || isSensor(shown.catalog(), other);
            choices.getItems()
                    .setAll(Stream.concat(Stream.of(Groups.USUAL), Groups.RESPONSES.stream())
                            .filter(response -> !sensor
                                    || List.of(Groups.USUAL, "overlap", "ignore")
                                            .contains(response))
                            .map(response -> {
                                MenuItem item = new MenuItem(MEANINGS.get(response));
                                item.setId("response-" + response);
                                item.setOnAction(event -> shown.edit(
                                        "Set collision",
                                        before -> CollisionEdits.respond(
                                                before,
                                                shown.project().levelDefaults().child(Groups.TABLE),
                                                group,
                                                other,
                                                response)));
                                return item;
                            })
                            .toList());
            choices.show(this, Side.BOTTOM, 0, 0);
        }
    }
}
