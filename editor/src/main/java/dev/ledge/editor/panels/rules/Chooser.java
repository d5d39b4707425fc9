package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.panels.Fuzzy;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A list by topic with a search box, in which Up, Down and Enter work the list. */
final class Chooser extends VBox {
    private final TextField search = new TextField();
    private final ListView<Option> list = new ListView<>();
    private final Label help = new Label();
    private final Runnable beforeTaking;
    private @Nullable List<Option> options;
    /** Whether Enter was pressed before there was anything to take. */
    private boolean impatient;

    Chooser(String prompt, Runnable beforeTaking) {
        this.beforeTaking = beforeTaking;
        getStyleClass().add("rule-chooser");
        search.setId("rule-search");
        search.setPromptText(prompt);
        search.setAccessibleText(prompt);
        search.textProperty().addListener((property, was, is) -> narrow());
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.setId("rule-options");
        list.setAccessibleText("Choices");
        list.getStyleClass().addAll("panel-list", Tweaks.EDGE_TO_EDGE);
        list.setFocusTraversable(false);
        list.setFixedCellSize(22);
        list.setCellFactory(unused -> new OptionCell());

        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, is) -> help.setText(is == null ? "" : is.help()));
        help.getStyleClass().add("rule-help");
        help.setWrapText(true);
        getChildren().addAll(search, list, help);
    }

    /** Lists options, starting at the one with a label if there is one. */
    void offer(List<Option> all, String current) {
        options = all;
        list.setPlaceholder(
                Icons.placeholder(all.isEmpty() ? "Nothing to choose from." : "Nothing matches. Try another word."));
        narrow();
        if (search.getLength() == 0) {
            all.stream()
                    .filter(option -> option.label().equals(current))
                    .findFirst()
                    .ifPresent(option -> select(all.indexOf(option)));
        }
        if (impatient) {
            takeSelected();
        }
    }

    private void narrow() {
        List<String> words = Fuzzy.words(search.getText());
        List<Option> all = requireNonNullElse(options, List.of());
        list.getItems()
                .setAll(all.stream()
                        .filter(option -> option.isCommand()
                                || Fuzzy.contains(
                                        words, option.topic() + " " + option.label() + " " + option.synonyms()))
                        .toList());
        select(list.getItems().stream()
                .min(Comparator.comparingInt(option -> distance(option, words)))
                .map(list.getItems()::indexOf)
                .orElse(-1));
    }

    /** Lower for an option that a search more likely means. */
    private static int distance(Option option, List<String> words) {
        String label = option.label().toLowerCase(Locale.ROOT);
        String typed = String.join(" ", words);
        List<Boolean> tests = List.of(
                label.equals(typed), label.startsWith(typed), Fuzzy.contains(words, label), !option.isCommand(), true);
        return tests.indexOf(true);
    }

    private void select(int row) {
        list.getSelectionModel().clearAndSelect(row);
        Lists.reveal(list, row);
    }

    private void keyPressed(KeyEvent event) {
        int row = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case UP -> select(Math.max(0, row - 1));
            case DOWN -> select(Math.min(list.getItems().size() - 1, row + 1));
            case ENTER -> takeSelected();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void takeSelected() {
        impatient = options == null;
        Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(this::take);
    }

    private void take(Option option) {
        String typed = search.getText().strip();
        search.clear();
        beforeTaking.run();
        option.take().accept(typed);
    }

    /** Names a topic beside the first of its options. */
    private final class OptionCell extends ListCell<Option> {
        private final Label topic = new Label();

        OptionCell() {
            topic.getStyleClass().add("rule-topic");
            setGraphic(topic);
            setPrefWidth(0);
            setOnMouseMoved(event -> {
                if (!isEmpty()) {
                    list.getSelectionModel().select(getIndex());
                }
            });
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(Chooser.this::take));
        }

        @Override
        protected void updateItem(@Nullable Option option, boolean empty) {
            super.updateItem(option, empty);
            setText(option == null ? null : option.label());
            topic.setVisible(option != null);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("command"), option != null && option.isCommand());
            if (option != null) {
                boolean follows = getIndex() > 0
                        && getIndex() <= list.getItems().size()
                        && list.getItems().get(getIndex() - 1).topic().equals(option.topic());
                topic.setText(follows ? "" : option.topic());
            }
        }
    }
}
