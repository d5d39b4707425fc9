package dev.ledge.editor.panels.sound;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.SoundEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lists;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.runtime.model.AudioProperties;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The sounds that a level can play, the designer's own first, with the commands for them. */
final class SoundList extends BorderPane {
    private final Workspace workspace;
    private final SoundHost host;
    private final Consumer<String> onPick;
    private final ListView<Row> list = new ListView<>();
    private final Button listen;
    private final Button rename =
            Icons.button(Feather.EDIT_2, "Rename the sound (F2)", () -> withSound(SoundCommands::rename));
    private final Button delete = Icons.button(
            Feather.TRASH_2,
            "Delete the sound, or go back to the built-in one",
            () -> withSound(SoundCommands::delete));
    private final BooleanProperty nonePicked = new SimpleBooleanProperty();
    /** The sound that was picked last, which can still be listened to while a bus is being set. */
    private String lastPicked = "";

    private boolean showing;

    /** A sound, and a word on where it comes from or what it is for. */
    private record Row(String name, String remark) {}

    SoundList(Workspace workspace, SoundHost host, Audition audition, Consumer<String> onPick) {
        this.workspace = workspace;
        this.host = host;
        this.onPick = onPick;
        Runnable toggle = () -> audition.toggle(lastPicked);
        listen = Icons.button(Feather.PLAY, "Listen, or stop (Enter)", () -> {
            if (audition.soundingProperty().get()) {
                audition.stop();
            } else {
                toggle.run();
            }
        });
        listen.setId("audition");
        audition.soundingProperty()
                .subscribe(on -> listen.setGraphic(new FontIcon(on ? Feather.SQUARE : Feather.PLAY)));
        rename.setId("rename-sound");
        delete.setId("delete-sound");
        list.setId("sound-list");
        list.getStyleClass().add("sound-list");
        list.setAccessibleText("Sounds");
        list.setCellFactory(unused -> new Cell(audition));
        list.getSelectionModel().selectedItemProperty().addListener((property, was, is) -> {
            if (!showing && is != null) {
                onPick.accept(is.name());
            }
        });
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ENTER -> toggle.run();
                case F2 -> rename.fire();
                case DELETE, BACK_SPACE -> delete.fire();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        list.setContextMenu(new ContextMenu(soundItems().toArray(MenuItem[]::new)));
        setCenter(list);
        HBox bar = new HBox(
                listen,
                menu(
                        "add-sound",
                        Feather.PLUS,
                        "Add a sound",
                        List.of(
                                Nodes.item(
                                        "From Files…", () -> workspace.current().ifPresent(host::addFiles)),
                                Nodes.item("From Notes", () -> commands().ifPresent(SoundCommands::addNotes)),
                                Nodes.item("From Noise", () -> commands().ifPresent(SoundCommands::addNoise)))),
                rename,
                delete,
                menu("use-sound", Feather.MORE_HORIZONTAL, "Use the sound", soundItems()));
        bar.getStyleClass().add("panel-bar");
        setBottom(bar);
    }

    /** The names in the order in which they are listed. */
    static List<String> namesIn(OpenLevel level) {
        SoundEdits sounds = SoundEdits.of(level);
        return level.catalog().definitions().sounds().keySet().stream()
                .sorted(Comparator.comparing((String name) -> SoundCommands.isBuiltInName(name) || !sounds.isOwn(name))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Lists a level's sounds, with one of them picked unless the name is empty. */
    void show(OpenLevel level, String name) {
        SoundEdits sounds = SoundEdits.of(level);
        String music =
                AudioProperties.MUSIC.get(AudioProperties.AUDIO.in(level.scene().props()));
        List<String> names = namesIn(level);
        List<Row> rows = names.stream()
                .map(each -> new Row(
                        each,
                        each.equals(music)
                                ? "music"
                                : !SoundCommands.isBuiltInName(each)
                                        ? ""
                                        : sounds.isOwn(each) ? "changed" : "built in"))
                .toList();
        showing = true;
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        if (name.isEmpty()) {
            list.getSelectionModel().clearSelection();
        } else if (list.getSelectionModel().getSelectedIndex() != names.indexOf(name)) {
            list.getSelectionModel().select(names.indexOf(name));
            Lists.reveal(list, names.indexOf(name));
        }
        showing = false;
        lastPicked = name.isEmpty() ? lastPicked : name;
        nonePicked.set(name.isEmpty());
        listen.setDisable(!names.contains(lastPicked));
        delete.setDisable(!sounds.isOwn(name));
        rename.setDisable(!sounds.isOwn(name));
    }

    private List<MenuItem> soundItems() {
        List<MenuItem> items = List.of(
                Nodes.item("Use as the Level's Music", () -> withSound(SoundCommands::useAsMusic)),
                Nodes.item(
                        "Place an Emitter",
                        () -> withSound((commands, name) -> host.placeEmitter(commands.level(), name))),
                Nodes.item(
                        "Replace with a File…",
                        () -> withSound((commands, name) -> host.replaceFile(commands.level(), name))),
                Nodes.item("Duplicate", () -> withSound(SoundCommands::duplicate)));
        items.forEach(item -> item.disableProperty().bind(nonePicked));
        return items;
    }

    private Optional<Row> picked() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private Optional<SoundCommands> commands() {
        return workspace.current().map(level -> new SoundCommands(level, host, onPick));
    }

    private void withSound(BiConsumer<SoundCommands, String> command) {
        picked().ifPresent(row -> commands().ifPresent(commands -> command.accept(commands, row.name())));
    }

    private static MenuButton menu(String id, Ikon icon, String name, List<MenuItem> items) {
        MenuButton button = new MenuButton(null, new FontIcon(icon), items.toArray(MenuItem[]::new));
        Icons.style(button, name);
        button.getStyleClass().add(Tweaks.NO_ARROW);
        button.setFocusTraversable(true);
        button.setId(id);
        return button;
    }

    private static final class Cell extends ListCell<Row> {
        private final Label name = new Label();
        private final Label remark = new Label();
        private final HBox line = new HBox(6, name, remark);

        Cell(Audition audition) {
            setPrefWidth(0);
            line.setAlignment(Pos.CENTER_LEFT);
            name.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(name, Priority.ALWAYS);
            remark.getStyleClass().add("sound-origin");
            remark.setMinWidth(USE_PREF_SIZE);
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && getItem() != null) {
                    audition.toggle(getItem().name());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : line);
            setAccessibleText(row == null ? null : row.name() + " " + row.remark());
            if (row != null) {
                name.setText(row.name());
                remark.setText(row.remark());
            }
        }
    }
}
