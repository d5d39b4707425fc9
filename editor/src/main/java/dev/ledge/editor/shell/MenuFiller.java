package dev.ledge.editor.shell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Puts actions in the menus that they ask for, and makes the menus and submenus that are missing. */
final class MenuFiller {
    /** New menus go before this one, among those that change the level. */
    private static final String FIRST_OF_THE_REST = "View";

    private final MenuBar bar;
    private final Map<Menu, Map<String, List<MenuItem>>> sections = new LinkedHashMap<>();

    private MenuFiller(MenuBar bar) {
        this.bar = bar;
    }

    static void fill(MenuBar bar, Actions actions) {
        MenuFiller filler = new MenuFiller(bar);
        Set<String> placed = new HashSet<>();
        bar.getMenus().forEach(menu -> bindPlaced(menu, List.of(menu.getText()), actions, placed));
        for (Action action : actions.all()) {
            if (!action.menu.isEmpty() && !placed.contains(action.id)) {
                filler.add(action, actions.itemFor(action));
            }
        }
        filler.sections.forEach(MenuFiller::append);
        actions.setMenuOrder(bar.getMenus().stream().flatMap(MenuFiller::idsIn).toList());
    }

    private static Stream<String> idsIn(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(MenuFiller::idsIn)
                : Stream.ofNullable(item.getId());
    }

    private static void bindPlaced(Menu menu, List<String> path, Actions actions, Set<String> placed) {
        for (MenuItem item : menu.getItems()) {
            if (item instanceof Menu submenu) {
                bindPlaced(
                        submenu,
                        Stream.concat(path.stream(), Stream.of(submenu.getText()))
                                .toList(),
                        actions,
                        placed);
            } else if (item.getId() != null) {
                placed.add(actions.bind(item).getId());
                actions.get(item.getId()).menu = path;
            }
        }
    }

    private static void append(Menu menu, Map<String, List<MenuItem>> joining) {
        for (List<MenuItem> section : joining.values()) {
            if (!menu.getItems().isEmpty() && !section.isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(section);
        }
    }

    private void add(Action action, MenuItem item) {
        Menu menu = top(action.menu.get(0));
        for (String title : action.menu.subList(1, action.menu.size())) {
            menu = submenu(menu, title);
        }
        section(menu, action.section).add(item);
    }

    private Menu top(String title) {
        return titled(bar.getMenus().stream(), title).orElseGet(() -> {
            Menu menu = new Menu(title);
            bar.getMenus().add(bar.getMenus().indexOf(top(FIRST_OF_THE_REST)), menu);
            return menu;
        });
    }

    private Menu submenu(Menu parent, String title) {
        List<MenuItem> submenus = section(parent, "/");
        return titled(Stream.concat(parent.getItems().stream(), submenus.stream()), title)
                .orElseGet(() -> {
                    Menu menu = new Menu(title);
                    submenus.add(menu);
                    return menu;
                });
    }

    private List<MenuItem> section(Menu menu, String name) {
        return sections.computeIfAbsent(menu, unused -> new LinkedHashMap<>())
                .computeIfAbsent(name, unused -> new ArrayList<>());
    }

    private static Optional<Menu> titled(Stream<? extends MenuItem> items, String title) {
        return items.filter(item -> item instanceof Menu && title.equals(item.getText()))
                .map(Menu.class::cast)
                .findFirst();
    }
}
