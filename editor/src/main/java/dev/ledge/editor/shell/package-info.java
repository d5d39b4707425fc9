/** The editor's window: its actions, menus, tabs, files and preferences. */
@NullMarked
package dev.ledge.editor.shell;

import org.jspecify.annotations.NullMarked;
