/** The {@code ledge} command. Only opening the editor and {@code play} start JavaFX. */
@NullMarked
package dev.ledge.editor.cli;

import org.jspecify.annotations.NullMarked;
