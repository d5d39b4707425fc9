package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.runtime.format.RuleCheck;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Rules;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One owner's rules, a card for each. Up and Down go from row to row, and Left and Right from blank to blank. */
final class RuleSheet extends ScrollPane {
    private static final double MARGIN_PX = 4;

    private final VBox column = new VBox();
    private final LatestJob checking;
    private @Nullable RuleDesk desk;
    private @Nullable Level checked;
    private List<RuleCard> cards = List.of();
    private List<String> takenAway = List.of();

    RuleSheet(Executor background) {
        checking = new LatestJob(background);
        setId("rule-sheet");
        setAccessibleText("Rules");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setContent(column);
        column.getStyleClass().add("rule-column");
        addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
    }

    void follow(RuleDesk next) {
        boolean same = next.equals(desk);
        Rulebook book = next.book();
        Level scene = next.level().scene();
        List<Rule> rules = book.rules();
        List<RuleCard> fresh = IntStream.range(0, rules.size())
                .mapToObj(i -> {
                    RuleCard.Shown shown = RuleCard.Shown.of(i, rules.get(i), book, scene);
                    return same && i < cards.size() && cards.get(i).shown().equals(shown)
                            ? cards.get(i)
                            : new RuleCard(next, shown);
                })
                .toList();
        desk = next;
        boolean changed = !same || !fresh.equals(cards) || !book.takenAway().equals(takenAway);
        if (changed) {
            cards = fresh;
            takenAway = book.takenAway();
            RuleControls.keepingFocus(column, () -> layOut(next));
        }
        if (!same) {
            setVvalue(0);
        }
        if (!rules.isEmpty() && (changed || !scene.equals(checked))) {
            checked = scene;
            Catalog catalog = next.level().catalog();
            checking.run(
                    () -> RuleCheck.checkInPlace(rules, scene, catalog, Behaviours.SCHEMA),
                    findings -> fresh.forEach(card -> card.showFaults(findings)));
        }
    }

    /** Marks the rules that a game has stopped, of those that it has for this owner. */
    void showStops(List<Rules.Stop> stops) {
        cards.forEach(card -> card.showStop(stops.stream()
                .filter(stop -> stop.rule().equals(card.shown().rule().name()))
                .map(stop -> "In play: " + stop.message())
                .findFirst()
                .orElse("")));
    }

    /** Gives the keyboard to the row at a spot, if there is one, and scrolls to it. */
    void focus(RuleSpot spot) {
        cards.stream()
                .map(card -> card.stops().get(spot))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(this::reveal);
    }

    private void layOut(RuleDesk next) {
        List<Node> nodes = new ArrayList<>(cards);
        for (String name : takenAway) {
            Button restore =
                    RuleControls.link("Bring it back", anchor -> new RuleCommands(next, RuleSpot.of(name)).revert());
            restore.getStyleClass().addAll("origin", "rule-restore");
            HBox line = new HBox(new Label("“" + name + "” is taken away here."), restore);
            line.getStyleClass().add("rule-gone");
            nodes.add(line);
        }
        if (nodes.isEmpty()) {
            nodes.add(Icons.placeholder("No rules here yet. A rule says “when … if … do …”: Add Rule starts one."));
        }
        // Cards that stay must stay in the scene, or they would lose the keyboard.
        column.getChildren().retainAll(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).getParent() == null) {
                column.getChildren().add(i, nodes.get(i));
            }
        }
    }

    private void navigate(KeyEvent event) {
        if (!event.getCode().isArrowKey() || event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        event.consume();
        List<Node> rows =
                cards.stream().flatMap(card -> card.stops().values().stream()).toList();
        Node focused = getScene().getFocusOwner();
        Node row = Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .filter(rows::contains)
                .findFirst()
                .orElse(null);
        boolean across = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT;
        List<Node> line = across && row != null
                ? Stream.concat(
                                Stream.of(row),
                                row.lookup(".rule-sentence") instanceof Sentence sentence
                                        ? sentence.getChildren().stream().filter(Button.class::isInstance)
                                        : Stream.empty())
                        .toList()
                : rows;
        int next = line.indexOf(across ? focused : requireNonNullElse(row, focused))
                + (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.UP ? -1 : 1);
        if (next >= 0 && next < line.size()) {
            reveal(line.get(next));
        }
    }

    private void reveal(Node node) {
        node.requestFocus();
        applyCss();
        layout();
        double seen = getViewportBounds().getHeight();
        // The whole card if there is room for it.
        Node shown = Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(each -> each instanceof RuleCard card && card.getHeight() + 2 * MARGIN_PX <= seen)
                .findFirst()
                .orElse(node);
        Bounds at = column.sceneToLocal(shown.localToScene(shown.getLayoutBounds()));
        double hidden = column.getHeight() - seen;
        if (hidden > 0) {
            double margin = shown instanceof RuleCard ? MARGIN_PX : Math.min(at.getHeight(), seen / 4);
            double top = Math.min(at.getMinY() - margin, Math.max(at.getMaxY() + margin - seen, getVvalue() * hidden));
            setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }
}
