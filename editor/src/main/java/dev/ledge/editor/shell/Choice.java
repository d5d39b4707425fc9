package dev.ledge.editor.shell;

import org.kordamp.ikonli.Ikon;

/**
 * A line of the command palette.
 *
 * @param name what is shown and searched
 * @param detail its shortcut, or where it is
 * @param possible false for a command that cannot be used just now
 */
record Choice(Sort sort, String name, String detail, Ikon icon, boolean possible, Runnable effect) {
    /** What it leads to, and the sign that narrows a search to such lines. */
    enum Sort {
        COMMAND(">"),
        LEVEL("#"),
        KIND("+"),
        OBJECT("@");

        final String sign;

        Sort(String sign) {
            this.sign = sign;
        }
    }
}
