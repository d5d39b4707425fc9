/**
 * Arranges panels around the level view: tabs, splits, floating windows, and the saved form of all three.
 *
 * <p>The layout is an immutable value, and every gesture is a function from one layout to the next. The windows only
 * show it. BentoFX draws each group of tabs; its own splitting and dragging are not used, because they keep the layout
 * in the scene graph, where it can be neither saved exactly nor checked.
 */
@NullMarked
package dev.ledge.editor.shell.dock;

import org.jspecify.annotations.NullMarked;
