package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Selection;
import dev.ledge.runtime.format.LedgeException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class ShortcutsTest extends WindowTestBase {
    @Test
    void newShortcutWorksIsShownEverywhereAndIsRemembered() {
        newLevel();
        rebind("zoom in", KeyCode.F12);
        click("Close");
        await(() -> Files.exists(home.resolve("settings/preferences.json")));
        robot.interact(stage::requestFocus);

        press(KeyCode.F12);
        shortcut(KeyCode.EQUALS);
        assertThat(view().scale()).isEqualTo(1.5);
        hover(".main-toolbar #zoom-in");
        assertThat(read(() -> robot.lookup(".main-toolbar #zoom-in")
                        .queryButton()
                        .getTooltip()
                        .getText()))
                .isEqualTo("Zoom In  (F12)");
        assertThat(read(() -> robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "zoom-in".equals(item.getId()))
                        .map(item -> item.getAccelerator().getName())))
                .containsExactly("F12");
        press(KeyCode.F1);
        assertThat(text(".shortcut-table")).contains("F12");
        assertThat(restarted().get("zoom-in").shortcutText()).isEqualTo("F12");
    }

    @Test
    void conflictIsShownAndCanBeSettled() {
        rebind("zoom in", KeyCode.SHORTCUT, KeyCode.S);
        assertThat(text("#shortcut-note")).isEqualTo("Also used by File › Save.");

        click("#shortcut-resolve");
        assertThat(window.actions().get("save").shortcuts).isEmpty();

        click("#shortcut-reset-all");
        assertThat(window.actions().all()).allMatch(action -> action.shortcuts.equals(action.usualShortcuts));
    }

    @Test
    void shortcutsThatCannotBeUnderstoodLeaveTheUsualOnes() throws LedgeException {
        AtomicFile.write(home.resolve("settings/preferences.json"), """
{"shortcuts": {"save": ["Ctrl+", "Hyper+Q", "", "'", "Nonsense", 7], "open": "F4", "quit": [], "gone": ["F4"]}}""");
        Actions actions = restarted();

        assertThat(List.of(actions.get("save"), actions.get("open")))
                .allMatch(action -> action.shortcuts.equals(action.usualShortcuts));
        assertThat(actions.get("quit").shortcuts).isEmpty();
    }

    @Test
    void noKeyMeansTwoThingsAtOnce() {
        click("#sample-bramble-hills");
        await(() -> window.workspace().current().isPresent());
        Set<String> clashes = new TreeSet<>();
        Runnable everyTool = () -> {
            for (Action tool : window.actions().all()) {
                if (tool.id.startsWith("tool-") || tool.id.startsWith("tile-")) {
                    robot.interact(() -> {
                        if (tool.checkable) {
                            window.actions().run(tool.id);
                        }
                    });
                    clashes.addAll(read(this::clashes));
                }
            }
        };
        robot.interact(() -> level().select(Selection.ofObjects(objects().subList(0, 3))));
        everyTool.run();
        click("#add-tile-layer");
        everyTool.run();
        press(KeyCode.F5);
        await(() -> !window.actions().get("restart").disabled.get());
        clashes.addAll(read(this::clashes));
        press(KeyCode.TAB);
        everyTool.run();

        assertThat(clashes).isEmpty();
    }

    private List<String> clashes() {
        window.actions().refresh();
        return window.actions().all().stream()
                .flatMap(action -> action.shortcuts.stream())
                .flatMap(keys -> Stream.of(window.actions().meaningsOf(keys::equals))
                        .filter(meanings -> meanings.size() > 1)
                        .map(meanings -> keys.getName() + ": "
                                + meanings.stream().map(action -> action.id).toList()))
                .toList();
    }

    private void rebind(String command, KeyCode... keys) {
        robot.interact(() -> window.actions().run("change-shortcuts"));
        robot.interact(
                () -> robot.lookup("#shortcut-search").queryTextInputControl().setText(command));
        settle();
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        press(keys);
    }

    private Actions restarted() {
        return read(
                () -> new EditorWindow(new Stage(), new UserFolders(home.resolve("settings"), home), files).actions());
    }
}
