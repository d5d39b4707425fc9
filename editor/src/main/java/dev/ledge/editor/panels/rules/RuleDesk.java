package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.document.rules.RuleOwner;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.panels.Question;
import dev.ledge.editor.panels.kinds.KindRequest;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the parts of the panel share: one owner's rules in one level, and the means to change them. */
record RuleDesk(OpenLevel level, RuleOwner owner, Flyout flyout, RulesPanel panel) {
    Rulebook book() {
        return owner.read(level);
    }

    /** Makes one undo step, unless the owner has gone while a picker or a dialog was open. */
    void edit(String label, UnaryOperator<Rulebook> edit) {
        if (panel.isInFront(level) && owner.existsIn(level)) {
            owner.edit(level, label, edit);
        }
    }

    Candidates candidates() {
        return Candidates.of(level, owner);
    }

    /** Asks for a name in a dialog. */
    void askName(
            String title,
            String verb,
            String first,
            Function<String, Optional<String>> objection,
            Consumer<String> named) {
        new Question(panel.getScene().getWindow(), title, verb).askName(first, objection, named);
    }

    /** Makes one undo step that reaches every level of the project, open or not. */
    void editEverywhere(String label, UnaryOperator<Kinds> edit) {
        KindRequest.send(panel, host -> host.editEverywhere(label, edit));
    }
}
