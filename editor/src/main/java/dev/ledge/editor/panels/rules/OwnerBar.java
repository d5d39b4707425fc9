package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Rule;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** The tabs that say whose rules are shown: the selected object's, its kind's, the level's or the project's. */
final class OwnerBar extends HBox {
    private static final int MOST_OBJECTS = 200;
    private final ToggleGroup group = new ToggleGroup();
    private final Map<RuleOwner.Sort, ToggleButton> tabs = new EnumMap<>(RuleOwner.Sort.class);

    OwnerBar() {
        getStyleClass().add("rule-owners");
        for (RuleOwner.Sort sort : RuleOwner.Sort.values()) {
            ToggleButton tab = new ToggleButton();
            tab.setId("rules-of-" + sort.name().toLowerCase(Locale.ROOT));
            tab.getStyleClass().setAll("rule-owner");
            tab.setMnemonicParsing(false);
            tab.setToggleGroup(group);
            tab.managedProperty().bind(tab.visibleProperty());
            tabs.put(sort, tab);
            getChildren().add(tab);
        }
    }

    /** Every owner that is worth going to: those that have rules, and then the other kinds. Safe on any thread. */
    static List<Option> everyOwner(Level scene, Catalog catalog, Consumer<RuleOwner> show) {
        Function<Props, String> names =
                owner -> Rule.allIn(owner).stream().map(Rule::name).collect(Collectors.joining(", "));
        Stream<Option> objects = scene.objects()
                .filter(object -> object.props().has(Rule.KEY))
                .limit(MOST_OBJECTS)
                .map(object -> Option.of(
                        "Objects",
                        Ids.describe(object),
                        names.apply(catalog.resolve(object)),
                        () -> show.accept(RuleOwner.object(object.id()))));
        Stream<Option> kinds = catalog.definitions().kinds().keySet().stream()
                .sorted()
                .map(kind -> Option.of(
                        catalog.kind(kind).has(Rule.KEY) ? "Kinds" : "No rules yet",
                        kind,
                        names.apply(catalog.kind(kind)),
                        () -> show.accept(RuleOwner.kind(kind))));
        return Stream.concat(objects, kinds)
                .sorted(Comparator.comparing(option -> option.topic().startsWith("No ")))
                .toList();
    }

    void follow(RuleDesk desk) {
        OpenLevel level = desk.level();
        RuleOwner owner = desk.owner();
        LevelObject object = level.selection().objects().stream()
                .findFirst()
                .map(level.level()::object)
                .orElse(null);
        String kind = owner.sort() == RuleOwner.Sort.KIND ? owner.name() : object == null ? "" : object.kind();
        show(
                desk,
                RuleOwner.object(object == null ? "" : object.id()),
                object == null ? "" : Ids.isFresh(object.id(), object.kind()) ? "This " + object.kind() : object.id(),
                object == null ? Props.EMPTY : level.catalog().resolve(object));
        show(desk, RuleOwner.kind(kind), "Every " + kind, level.catalog().kind(kind));
        show(
                desk,
                RuleOwner.LEVEL,
                "Level",
                level.stored().props().over(level.project().levelDefaults()));
        show(desk, RuleOwner.PROJECT, "Project", level.project().props());
    }

    private void show(RuleDesk desk, RuleOwner owner, String title, Props resolved) {
        ToggleButton tab = requireNonNull(tabs.get(owner.sort()));
        int count = Rule.allIn(resolved).size();
        tab.setText(count == 0 ? title : title + " · " + count);
        tab.setVisible(owner.existsIn(desk.level()));
        tab.setSelected(owner.equals(desk.owner()));
        tab.setOnAction(event -> desk.panel().show(owner));
    }
}
