package dev.ledge.editor.shell;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.analysis.play.Trail;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.preview.GhostTrail;
import dev.ledge.editor.preview.PlaySession;
import dev.ledge.editor.preview.Preview;
import dev.ledge.runtime.game.Ending;
import dev.ledge.runtime.game.Game;
import java.util.Locale;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip under the viewport. In play it says who has the keyboard, and rewinds; afterwards it tells of the last run. */
final class PlayBar extends HBox {
    private static final PseudoClass GAME = PseudoClass.getPseudoClass("game");

    private final Preview preview;
    private final GhostTrail trail;
    private final Button keyboard = new Button();
    private final Slider slider = new Slider();
    private final Label time = new Label();
    private final Label summary = new Label();

    /** Whether the slider is being set to follow the game, and not by the designer. */
    private boolean following;

    PlayBar(Actions actions, Preview preview, GhostTrail trail) {
        this.preview = preview;
        this.trail = trail;
        setId("play-bar");
        managedProperty().bind(visibleProperty());
        setUpKeyboard(actions);
        setUpSlider();
        time.setId("play-time");
        time.setMinWidth(USE_PREF_SIZE);
        summary.setId("run-summary");
        summary.setGraphic(new FontIcon(Feather.WIND));
        summary.setMaxWidth(Double.MAX_VALUE);
        setHgrow(summary, Priority.ALWAYS);

        HBox inPlay = row(
                preview.playingProperty(),
                keyboard,
                button(actions, "step-back"),
                slider,
                button(actions, "step"),
                time,
                speedMenu(actions));
        HBox afterPlay = row(
                preview.playingProperty().not(), summary, button(actions, "watch-run"), button(actions, "clear-trail"));
        getChildren().addAll(inPlay, afterPlay, button(actions, "save-replay"));
    }

    /** Shows the run of the level in front. */
    void follow() {
        setVisible(preview.playingProperty().get()
                || (trail.shownProperty().get() && trail.asPlayed().isPresent()));
        preview.session().ifPresentOrElse(this::show, () -> summary.setText(summary()));
    }

    private void setUpKeyboard(Actions actions) {
        keyboard.setId("keyboard-owner");
        keyboard.setFocusTraversable(false);
        keyboard.setMinWidth(USE_PREF_SIZE);
        Icons.explain(
                keyboard,
                "Who gets the keys that you press. Click, or press Tab in the game or the viewport, to hand them over.");
        keyboard.setOnAction(event -> actions.run("swap-keyboard"));
    }

    private void setUpSlider() {
        slider.setId("rewind");
        slider.setAccessibleText("Rewind");
        Icons.explain(slider, "Drag to rewind. Space plays on from there.");
        slider.setBlockIncrement(Game.TICKS_PER_SECOND / 10.0);
        slider.setMinWidth(40);
        setHgrow(slider, Priority.ALWAYS);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            preview.pausedProperty().set(true);
            slider.requestFocus();
        });
        slider.valueProperty().addListener((property, was, is) -> {
            if (!following) {
                preview.rewindTo((int) Math.round(slider.getValue()));
            }
        });
        slider.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (Set.of(KeyCode.SPACE, KeyCode.ENTER, KeyCode.P).contains(event.getCode())) {
                event.consume();
                preview.resume();
            }
        });
    }

    private MenuButton speedMenu(Actions actions) {
        MenuButton menu = new MenuButton();
        menu.setId("play-speed");
        menu.getStyleClass().add(Styles.FLAT);
        menu.setFocusTraversable(false);
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setPopupSide(javafx.geometry.Side.TOP);
        Icons.explain(menu, "Speed of play");
        menu.textProperty().bind(preview.speedProperty().map(speed -> Math.round(100 * speed.doubleValue()) + "%"));
        LiveWiring.SPEEDS.forEach(percent -> menu.getItems().add(actions.itemFor(actions.get("speed-" + percent))));
        return menu;
    }

    private void show(PlaySession session) {
        boolean game = preview.gameHasKeysProperty().get();
        keyboard.setText(!game ? "Keys: editor" : session.isWatching() ? "Keys: replay" : "Keys: game");
        keyboard.pseudoClassStateChanged(GAME, game);
        following = true;
        slider.setMax(session.recording().end());
        slider.setMin(session.recording().first());
        slider.setValue(session.position());
        following = false;
        int rate = session.game().tickRate();
        time.setText(clock(session.position(), rate) + " / "
                + clock(session.recording().end(), rate));
    }

    private String summary() {
        Ending played = trail.asPlayed().map(Trail::ending).orElse(null);
        Ending now = trail.trail().map(Trail::ending).orElse(null);
        if (played == null || now == null) {
            return "";
        }
        if (trail.trail().flatMap(Trail::look).isEmpty()
                && trail.asPlayed().flatMap(Trail::look).isPresent()) {
            return "With these edits, there is no player to make the last run.";
        }
        return now.isLike(played)
                ? "The last run " + played.describe() + ". Edit the level, and its trail follows."
                : "With these edits, the last run " + now.describe() + ".";
    }

    /** Minutes, seconds and tenths. */
    private static String clock(int tick, int tickRate) {
        long tenths = 10L * tick / tickRate;
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }

    private static ButtonBase button(Actions actions, String id) {
        return actions.buttonFor(actions.get(id));
    }

    private static HBox row(ObservableValue<Boolean> shown, Node... controls) {
        HBox row = new HBox(controls);
        row.getStyleClass().add("play-row");
        row.visibleProperty().bind(shown);
        row.managedProperty().bind(shown);
        setHgrow(row, Priority.ALWAYS);
        return row;
    }
}
