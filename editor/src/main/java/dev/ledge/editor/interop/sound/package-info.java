/** Brings sound files into a project. */
@NullMarked
package dev.ledge.editor.interop.sound;

import org.jspecify.annotations.NullMarked;
