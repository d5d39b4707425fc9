package dev.ledge.editor.panels.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.document.rules.RuleClipping;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.RuleRenaming;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Rule.Part;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** What can be done to the rule or the statement at a spot, from its menu and by its keys. */
record RuleCommands(RuleDesk desk, RuleSpot spot) {
    /** What never happens to a level. */
    private static final Set<String> OBJECTS_EVENTS = Set.of("cloneStart", "contact", "removed");

    private record Command(String label, String keys, Runnable action) {}

    /** Offers events, and adds a rule with the one that is chosen after this spot's. */
    void addRule(Node anchor) {
        chooseClause(
                anchor,
                Part.WHEN,
                clause -> add(
                        "Add rule",
                        new Rule(
                                clause.label(),
                                Props.EMPTY.with(Part.WHEN.key(), desk.owner().statementOf(clause)))));
    }

    /** Offers clauses, and puts the one that is chosen at this spot. */
    void addStatement(Node anchor) {
        Part part = requireNonNull(spot.part());
        chooseClause(anchor, part, clause -> {
            desk.edit(
                    "Add " + part.noun(),
                    book -> book.inserted(spot, desk.owner().statementOf(clause)));
            desk.panel().focus(spot);
        });
    }

    /** Offers other clauses in this one's place. Blanks that the two share keep what they hold. */
    void replace(Node anchor) {
        Part part = requireNonNull(spot.part());
        chooseClause(
                anchor,
                part,
                clause -> desk.edit(
                        "Replace " + part.noun(),
                        book -> book.changed(spot, old -> {
                            List<Field> shared = Vocabulary.find(part, old)
                                    .map(Clause::fields)
                                    .orElse(List.of());
                            Props statement = desk.owner().statementOf(clause);
                            for (Field field : clause.fields()) {
                                statement = shared.contains(field)
                                        ? statement.with(field.name(), field.in(old))
                                        : statement;
                            }
                            return statement;
                        })));
    }

    void switchOn(boolean on) {
        desk.edit(on ? "Switch rule on" : "Switch rule off", book -> book.switched(spot.rule(), on));
    }

    void revert() {
        desk.edit("Revert rule", book -> book.reverted(spot.rule()));
    }

    void rename() {
        Rulebook book = desk.book();
        String from = spot.rule();
        if (book.originOf(from) != Rulebook.Origin.OWN) {
            return;
        }
        desk.askName(
                "Rename the rule",
                "Rename",
                from,
                name -> name.equals(from) || book.freeName(name).equals(name)
                        ? Optional.empty()
                        : Optional.of("There is a rule called “" + name + "” already."),
                name -> {
                    if (desk.owner().sort() == RuleOwner.Sort.KIND
                            || desk.owner().equals(RuleOwner.PROJECT)) {
                        desk.editEverywhere(
                                "Rename rule", kinds -> RuleRenaming.renameInherited(kinds, desk.owner(), from, name));
                    } else {
                        desk.edit("Rename rule", before -> before.renamed(from, name));
                    }
                });
    }

    void paste() {
        String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        desk.edit("Paste", book -> RuleClipping.paste(book, spot, text));
    }

    /** Whether this rule or statement can be dragged to another's place. */
    boolean canMoveTo(RuleSpot target) {
        return target.part() == null ? spot.part() == null : target.part() == spot.part() && spot.part() != Part.WHEN;
    }

    void moveTo(RuleSpot target) {
        boolean whole = spot.part() == null;
        desk.edit(
                "Move " + noun(),
                book -> whole
                        ? book.moved(spot.rule(), book.names().indexOf(target.rule()))
                        : book.moved(spot, target));
        desk.panel().focus(whole ? spot : target);
    }

    List<MenuItem> menu(Node row) {
        return all(row).stream()
                .map(command -> RuleControls.item(command.label(), command.keys(), command.action()))
                .toList();
    }

    /** Runs the command that a key stands for, and says whether there is one. */
    boolean run(KeyEvent event, Node row) {
        Optional<Command> meant = all(row).stream()
                .filter(command -> !command.keys().isEmpty()
                        && (KeyCombination.keyCombination(command.keys()).match(event)
                                || (command.keys().equals("Delete") && event.getCode() == KeyCode.BACK_SPACE)))
                .findFirst();
        meant.ifPresent(command -> command.action().run());
        return meant.isPresent();
    }

    private List<Command> all(Node row) {
        Part part = spot.part();
        Rulebook.Origin origin = desk.book().originOf(spot.rule());
        List<Command> all = new ArrayList<>();
        if (part == null) {
            boolean on = desk.book().find(spot.rule()).filter(Rule::isEnabled).isPresent();
            all.add(new Command(on ? "Switch Off" : "Switch On", "Space", () -> switchOn(!on)));
            if (origin == Rulebook.Origin.OWN) {
                all.add(new Command("Rename…", "F2", this::rename));
            } else {
                all.add(new Command("Revert to What Is Inherited", "", this::revert));
            }
            all.add(new Command("Add Rule Below…", "Shift+Enter", () -> addRule(row)));
        } else {
            all.add(new Command("Replace…", "Enter", () -> replace(row)));
            RuleSpot next =
                    part == Part.WHEN ? new RuleSpot(spot.rule(), Part.IF, 0) : spot.withIndex(spot.index() + 1);
            all.add(new Command("Add Below…", "Shift+Enter", () -> new RuleCommands(desk, next).addStatement(row)));
        }
        all.add(new Command("Copy", "Shortcut+C", this::copy));
        all.add(new Command("Paste", "Shortcut+V", this::paste));
        if (part != Part.WHEN) {
            all.add(new Command("Cut", "Shortcut+X", () -> {
                copy();
                delete();
            }));
            all.add(new Command("Duplicate", "Shortcut+D", this::duplicate));
            all.add(new Command("Move Up", "Alt+Up", () -> moveBy(-1)));
            all.add(new Command("Move Down", "Alt+Down", () -> moveBy(1)));
            all.add(new Command(
                    part == null && origin != Rulebook.Origin.OWN ? "Take Away" : "Delete", "Delete", this::delete));
        }
        return all;
    }

    private void copy() {
        RuleClipping.copy(desk.book(), spot)
                .ifPresent(text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    private void duplicate() {
        RuleClipping.copy(desk.book(), spot)
                .ifPresent(text -> desk.edit("Duplicate " + noun(), book -> RuleClipping.paste(book, spot, text)));
    }

    private void delete() {
        desk.edit("Delete " + noun(), book -> spot.part() == null ? book.without(spot.rule()) : book.without(spot));
        desk.panel().focus(spot);
    }

    private void moveBy(int steps) {
        List<String> names = desk.book().names();
        int place = (spot.part() == null ? names.indexOf(spot.rule()) : spot.index()) + steps;
        if (place >= 0 && spot.part() == null && place < names.size()) {
            moveTo(RuleSpot.of(names.get(place)));
        } else if (place >= 0 && desk.book().statement(spot.withIndex(place)).isPresent()) {
            moveTo(spot.withIndex(place));
        }
    }

    private void add(String label, Rule rule) {
        String name = desk.book().freeName(rule.name());
        desk.edit(label, book -> book.added(new Rule(name, rule.props()), spot.rule()));
        desk.panel().focus(new RuleSpot(name, Part.DO, 0));
    }

    private String noun() {
        Part part = spot.part();
        return part == null ? "rule" : part.noun();
    }

    private void chooseClause(Node anchor, Part part, Consumer<Clause> chosen) {
        List<String> topics = Vocabulary.of(part).stream().map(Clause::topic).toList();
        desk.flyout()
                .choose(
                        anchor,
                        "Search the " + part.noun() + "s",
                        "",
                        () -> Vocabulary.of(part).stream()
                                .filter(clause -> part != Part.WHEN
                                        || desk.owner().isObjectOrKind()
                                        || !OBJECTS_EVENTS.contains(clause.type()))
                                .sorted(Comparator.comparingInt(clause -> topics.indexOf(clause.topic())))
                                .map(clause -> Option.of(
                                                clause.topic(),
                                                clause.label() + ":  " + Wording.summary(clause),
                                                clause.help(),
                                                () -> chosen.accept(clause))
                                        .foundBy(Synonyms.of(clause)))
                                .toList());
    }
}
