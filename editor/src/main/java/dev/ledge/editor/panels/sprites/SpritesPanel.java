package dev.ledge.editor.panels.sprites;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.SpriteEdits;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.tools.KeyNames;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows one sprite at a time, following the selection, and edits every side of it. It works during play too. */
public final class SpritesPanel extends BorderPane {
    private final Workspace workspace;
    private final SpriteCommands commands;
    private final SpriteChooser chooser = new SpriteChooser(this::show);
    private final Map<Side, ToggleButton> tabs = new EnumMap<>(Side.class);
    private final SheetView sheet = new SheetView();
    private final Label hint = new Label();
    private final SpriteCard card;
    private final ScrollPane fields = new ScrollPane();
    private final ProgressBar loading = new ProgressBar();
    private final MenuItem savePng;
    private final MenuItem delete;
    private final Label empty = Icons.placeholder("Open a level to see its sprites here.");
    private final VBox header;
    private final SplitPane body;
    private @Nullable OpenSprite open;
    private @Nullable Page page;
    private Side side = Side.FRAMES;
    private Selection followed = Selection.NONE;

    /** The pages. */
    private enum Side {
        FRAMES,
        CLIPS,
        BOX,
        FIT,
        PIXELS
    }

    public SpritesPanel(Workspace workspace, SpriteFiles files, ObservableValue<Boolean> playing) {
        this.workspace = workspace;
        commands = new SpriteCommands(files, this::show);
        card = new SpriteCard(commands, playing);
        savePng = Nodes.item("sprite-save-png", "Save as PNG…", () -> with(commands::savePng));
        delete = Nodes.item("sprite-delete", "Delete", () -> with(commands::delete));
        setId("sprites");
        getStylesheets().add(Nodes.stylesheet(SpritesPanel.class, "sprites.css"));
        loading.setId("sprite-loading");
        loading.setAccessibleText("Loading images");
        loading.setMaxWidth(Double.MAX_VALUE);
        header = new VBox(toolBar(files), tabBar(), loading);
        hint.getStyleClass().add("sheet-hint");
        hint.setWrapText(true);
        hint.setMinHeight(USE_PREF_SIZE);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        fields.setFitToWidth(true);
        fields.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        body = new SplitPane(new VBox(sheet, hint), new BorderPane(fields, card, null, null, null));
        body.setDividerPositions(0.45);
        // Docked at the bottom or floated wide, the fields go beside the sheet.
        layoutBoundsProperty()
                .subscribe(bounds -> body.setOrientation(
                        bounds.getWidth() > bounds.getHeight() ? Orientation.HORIZONTAL : Orientation.VERTICAL));
        // A shortcut that no field has used is on its way to the window, which may be about to save or play.
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isFunctionKey()
                    || (event.isShortcutDown() && event.getCode().isLetterKey())) {
                finishTyping();
            }
        });
        sceneProperty().subscribe(this::follow);
        workspace.onChange(this::follow);
    }

    /** Turns to a sprite of the level in front. */
    public void show(String name) {
        finishTyping();
        workspace
                .current()
                .filter(level -> level.catalog().sprite(name) != null)
                .ifPresent(level -> {
                    followed = level.selection();
                    open = new OpenSprite(level, name, this::follow);
                });
        follow();
    }

    /** Adds an empty indexed sprite and opens it in the pixel editor. */
    public void newPixelSprite() {
        workspace.current().ifPresent(commands::create);
        turnTo(Side.PIXELS);
    }

    /** Brings the panel up to date, as when images have arrived. Out of sight it does nothing. */
    public void follow() {
        OpenLevel level = workspace.current().orElse(null);
        if (level == null) {
            open = null;
            page = null;
            setTop(null);
            setCenter(empty);
            return;
        }
        if (getScene() == null) {
            return;
        }
        String wanted = wanted(level);
        if (open == null || open.level != level || !open.name.equals(wanted)) {
            open = new OpenSprite(level, wanted, this::follow);
        }
        setTop(header);
        setCenter(body);
        refresh(open);
    }

    private void refresh(OpenSprite shown) {
        Page before = page;
        boolean stale = before == null
                || before.open != shown
                || (side == Side.PIXELS
                        && before instanceof PixelsPage != (shown.stated().pixels() != null));
        Page current = before == null || stale ? newPage(shown) : before;
        page = current;
        fields.setContent(current);
        current.follow();
        sheet.show(current);
        hint.setText(KeyNames.local(current.hint()));
        chooser.follow(shown);
        card.follow(shown);
        tabs.forEach((each, tab) -> tab.setSelected(each == side));
        savePng.setDisable(shown.sheet() == null);
        delete.setDisable(!SpriteEdits.of(shown.level).isOwn(shown.name));
        delete.setText(BuiltIns.DEFINITIONS.sprites().containsKey(shown.name) ? "Go Back to the Built-in" : "Delete");
        Assets.Progress progress = shown.level.assets().progress();
        loading.setProgress(progress.fraction());
        loading.setVisible(!progress.isComplete());
    }

    /** The sprite of what has just been selected, or else the one that is shown, or else the first. */
    private String wanted(OpenLevel level) {
        List<String> candidates = new ArrayList<>();
        Selection selection = level.selection();
        if (!selection.equals(followed)) {
            followed = selection;
            selection.objects().stream()
                    .limit(1)
                    .map(level.scene()::object)
                    .filter(Objects::nonNull)
                    .forEach(object -> candidates.add(
                            ObjectProperties.SPRITE.get(level.catalog().resolve(object))));
            if (selection.layer() != null && level.scene().layer(selection.layer()) instanceof ImageLayer backdrop) {
                candidates.add(ImageLayer.SPRITE.get(backdrop.props()));
            }
        }
        if (open != null) {
            candidates.add(open.name);
        }
        return candidates.stream()
                .filter(name -> level.catalog().sprite(name) != null)
                .findFirst()
                .orElseGet(() -> SpriteChooser.names(level).get(0));
    }

    private Page newPage(OpenSprite shown) {
        return switch (side) {
            case FRAMES -> new FramesPage(shown, commands);
            case CLIPS -> new ClipsPage(shown);
            case BOX -> new BoxPage(shown);
            case FIT -> new FitPage(shown);
            case PIXELS -> shown.stated().pixels() == null ? new ImageOnlyPage(shown, commands) : new PixelsPage(shown);
        };
    }

    private void turnTo(Side next) {
        finishTyping();
        page = next == side ? page : null;
        side = next;
        follow();
    }

    private void startRenaming() {
        turnTo(Side.FRAMES);
        fields.applyCss();
        fields.setVvalue(0);
        if (fields.lookup("#sprite-name .text-field") instanceof TextInputControl name) {
            name.requestFocus();
            name.selectAll();
        }
    }

    private void finishTyping() {
        if (page != null) {
            page.finish();
        }
    }

    private HBox toolBar(SpriteFiles files) {
        MenuItem duplicate = Nodes.item("sprite-duplicate", "Duplicate", () -> with(commands::duplicate));
        MenuButton more = new MenuButton(
                null,
                new FontIcon(Feather.MORE_VERTICAL),
                Nodes.item("sprite-rename", "Rename", this::startRenaming),
                duplicate,
                savePng,
                delete);
        more.setId("sprite-more");
        more.setAccessibleText("More");
        more.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);

        HBox bar = new HBox(
                chooser,
                Icons.button(
                        "sprite-add",
                        Feather.PLUS,
                        "Add images… You can also drop them on the window.",
                        () -> workspace.current().ifPresent(files::addImages)),
                Icons.button("sprite-new", Feather.EDIT_2, "New pixel sprite", this::newPixelSprite),
                more);
        bar.getStyleClass().add("sprite-bar");
        return bar;
    }

    private HBox tabBar() {
        HBox bar = new HBox();
        bar.getStyleClass().add("sprite-tabs");
        for (Side each : Side.values()) {
            String name = each.name().toLowerCase(Locale.ROOT);
            ToggleButton tab = new ToggleButton(Names.label(name));
            tab.setId("sprite-tab-" + name);
            tab.getStyleClass().setAll("sprite-tab");
            tab.setMaxWidth(Double.MAX_VALUE);
            tab.setOnAction(event -> turnTo(each));
            HBox.setHgrow(tab, Priority.ALWAYS);
            tabs.put(each, tab);
            bar.getChildren().add(tab);
        }
        return bar;
    }

    private void with(Consumer<OpenSprite> command) {
        finishTyping();
        if (open != null) {
            command.accept(open);
        }
    }
}
