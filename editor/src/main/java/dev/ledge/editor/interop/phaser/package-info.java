/** The level JSON of the Phaser platformer tutorials. Such a file holds positions only; its game supplies the rest. */
@NullMarked
package dev.ledge.editor.interop.phaser;

import org.jspecify.annotations.NullMarked;
