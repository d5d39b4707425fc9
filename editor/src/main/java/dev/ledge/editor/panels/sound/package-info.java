/** The Sound panel: the list of sounds, their settings, and the mixer. */
@NullMarked
package dev.ledge.editor.panels.sound;

import org.jspecify.annotations.NullMarked;
