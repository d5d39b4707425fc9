package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.kinds.CustomEdits;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.kinds.KindHost;
import dev.ledge.editor.panels.kinds.KindRequest;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Asks for the name and the type of a custom property. */
final class CustomDialog {
    private final Question question;
    private final Inspected inspected;
    private final String oldName;
    private final TextField name;
    private final ComboBox<String> type;
    private final ComboBox<String> itemType;
    private final TextField choices;
    private final TextField least;
    private final TextField most;
    private final TextField help;

    private CustomDialog(Question question, Inspected inspected, CustomProperty property) {
        this.question = question;
        this.inspected = inspected;
        Props entry = property.entry();
        oldName = property.name();
        name = question.name(oldName);
        type = question.choice(
                "Type", Stream.of(CustomType.values()).map(CustomDialog::label).toList(), label(property.type()));
        itemType = question.choice(
                "List of",
                type.getItems().stream()
                        .filter(each -> !each.equals(label(CustomType.LIST)))
                        .toList(),
                label(property.itemType()));
        choices = question.text("Choices", String.join(", ", CustomProperty.CHOICES.get(entry)));
        choices.setPromptText("easy, normal, hard");
        least = question.text("Least", Fields.textOf(entry.get(CustomProperty.MIN.name())));
        most = question.text("Most", Fields.textOf(entry.get(CustomProperty.MAX.name())));
        help = question.text("Help", CustomProperty.HELP.get(entry));
        Stream.of(least, most, help).forEach(field -> field.setPromptText("Optional"));
    }

    /** Declares a new property on what is inspected. */
    static void add(Node from, Inspected inspected) {
        Question question = new Question(from.getScene().getWindow(), "Add a custom property", "Add");
        CustomDialog dialog =
                new CustomDialog(question, inspected, new CustomProperty("", CustomType.NUMBER, Props.EMPTY));
        question.say(
                inspected instanceof Inspected.OfKind
                        ? "Every object of the kind will have it."
                        : "Only what is selected will have it. To give it to all of a kind, add it to the kind.");
        question.ask(
                dialog::objection,
                () -> inspected.edit(
                        "Add property " + dialog.name(),
                        owner -> CustomEdits.declare(owner.own(), dialog.name(), dialog.name(), dialog.declaration())));
    }

    /** Changes or removes a declaration where it stands, which may be in a kind. */
    static void change(Node from, Inspected inspected, CustomProperty property) {
        String old = property.name();
        boolean own = !(inspected instanceof Inspected.OfKind)
                && inspected.owners().stream().allMatch(owner -> CustomEdits.declares(owner.own(), old));
        String kind = own
                ? ""
                : CustomEdits.declaringKind(inspected.level().catalog(), inspected.kind(), old)
                        .orElse("");
        Question question = new Question(from.getScene().getWindow(), "Custom property “" + old + "”", "OK");
        CustomDialog dialog = new CustomDialog(question, inspected, property);
        CheckBox remove = question.option("Remove it, with its values");
        if (!kind.isEmpty()) {
            question.say("It belongs to the kind “" + kind
                    + "”, whose objects follow in every level. Values that no longer suit it are dropped.");
        }
        question.ask(
                () -> !own && kind.isEmpty()
                        ? Optional.of("A part declares it. Edit the parts of the kind to change it.")
                        : dialog.objection(),
                () -> {
                    Props declaration = remove.isSelected() ? Props.EMPTY : dialog.declaration();
                    KindRequest.send(from, host -> dialog.apply(host, kind, declaration));
                });
    }

    /**
     * Makes the change.
     *
     * @param kind the kind that declares the property; empty if what is inspected does
     * @param declaration empty to remove the property
     */
    private void apply(KindHost host, String kind, Props declaration) {
        String newName = name();
        boolean removes = declaration.isEmpty();
        String label = (removes ? "Remove" : "Change") + " property " + oldName;
        Set<String> ids = inspected instanceof Inspected.OfObjects objects ? objects.ids() : Set.of();
        String holder = ids.isEmpty() ? "" : host.kindInViewport().orElse("");
        if (!kind.isEmpty()) {
            host.editEverywhere(
                    label,
                    kinds -> removes
                            ? CustomEdits.remove(kinds, kind, oldName)
                            : CustomEdits.redeclare(kinds, kind, oldName, newName, declaration));
        } else if (!holder.isEmpty()) {
            host.editEverywhere(label, kinds -> {
                Kinds result = kinds;
                for (String part : ids) {
                    result = CustomEdits.redeclareOnPart(result, holder, part, oldName, newName, declaration);
                }
                return result;
            });
        } else if (removes || ids.isEmpty()) {
            inspected.edit(
                    label,
                    owner -> removes
                            ? CustomEdits.remove(owner.own(), oldName)
                            : CustomEdits.declare(owner.own(), oldName, newName, declaration));
        } else {
            inspected
                    .level()
                    .edit(
                            label,
                            level -> CustomEdits.redeclare(
                                    level, inspected.level().catalog(), ids, oldName, newName, declaration));
        }
    }

    static String label(CustomType type) {
        return type == CustomType.COLOR
                ? "Colour"
                : type == CustomType.OBJECT ? "Object reference" : Names.label(type.word());
    }

    private String name() {
        return name.getText().strip();
    }

    private static CustomType chosen(ComboBox<String> box) {
        return Stream.of(CustomType.values())
                .filter(each -> label(each).equals(box.getValue()))
                .findFirst()
                .orElseThrow();
    }

    private Props declaration() {
        boolean list = chosen(type) == CustomType.LIST;
        CustomType item = chosen(list ? itemType : type);
        Props entry = CustomProperty.TYPE.set(Props.EMPTY, chosen(type).word());
        entry = list ? CustomProperty.OF.set(entry, item.word()) : entry;
        if (item == CustomType.ENUM) {
            entry = CustomProperty.CHOICES.set(
                    entry,
                    Stream.of(choices.getText().split(",", -1))
                            .map(String::strip)
                            .filter(word -> !word.isEmpty())
                            .distinct()
                            .toList());
        }
        if (item == CustomType.NUMBER || item == CustomType.INTEGER) {
            entry = least.getText().isBlank()
                    ? entry
                    : entry.with(CustomProperty.MIN.name(), Fields.parseNumber(least.getText()));
            entry = most.getText().isBlank()
                    ? entry
                    : entry.with(CustomProperty.MAX.name(), Fields.parseNumber(most.getText()));
        }
        return help.getText().isBlank()
                ? entry
                : CustomProperty.HELP.set(entry, help.getText().strip());
    }

    /** Shows the fields that the type calls for, and says what is wrong with them. */
    private Optional<String> objection() {
        boolean list = chosen(type) == CustomType.LIST;
        CustomType item = chosen(list ? itemType : type);
        question.offer(itemType, list);
        question.offer(choices, item == CustomType.ENUM);
        Stream.of(least, most)
                .forEach(field -> question.offer(field, item == CustomType.NUMBER || item == CustomType.INTEGER));
        Props entry = declaration();
        if (name().isEmpty()) {
            return Optional.of("Give it a name.");
        }
        for (Inspected.Owner owner : inspected.owners()) {
            Value all = owner.own().get(CustomProperty.KEY);
            if (all != null && !(all instanceof Props)) {
                return Optional.of(
                        "Its file uses the key “" + CustomProperty.KEY + "” for something else, which would be lost.");
            }
            if (!name().equals(oldName)
                    && owner.resolved().child(CustomProperty.KEY).has(name())) {
                return Optional.of("There is a property called “" + name() + "” already.");
            }
        }
        if (item == CustomType.ENUM && CustomProperty.CHOICES.get(entry).isEmpty()) {
            return Optional.of("List its choices, with commas between them.");
        }
        return Stream.of(CustomProperty.MIN, CustomProperty.MAX)
                .flatMap(limit -> Optional.ofNullable(entry.get(limit.name()))
                        .flatMap(limit::objection)
                        .map(mustBe -> limit.label() + " must be " + mustBe + ".")
                        .stream())
                .findFirst()
                .or(() -> Optional.of("Least cannot be above most.")
                        .filter(unused -> CustomProperty.MIN.get(entry) > CustomProperty.MAX.get(entry)));
    }
}
