/** Exports a game for people who have no Ledge: a folder that needs only Java, or an application that needs nothing. */
@NullMarked
package dev.ledge.editor.interop.game;

import org.jspecify.annotations.NullMarked;
