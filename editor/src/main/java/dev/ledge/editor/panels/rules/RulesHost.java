package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.OpenLevel;

/** What the Rules panel asks of the window. */
public interface RulesHost {
    /** Renames a variable in every level of the project, open or not, unless one of them has the new name already. */
    void renameVariable(OpenLevel level, String from, String to);
}
