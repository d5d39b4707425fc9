/** What the Library, the Inspector and the menus share for working on kinds. */
@NullMarked
package dev.ledge.editor.panels.kinds;

import org.jspecify.annotations.NullMarked;
