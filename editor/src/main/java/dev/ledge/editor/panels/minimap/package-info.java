/** The Minimap panel: the whole level at a glance. */
@NullMarked
package dev.ledge.editor.panels.minimap;

import org.jspecify.annotations.NullMarked;
