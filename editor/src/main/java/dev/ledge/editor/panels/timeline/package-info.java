/** The Timeline panel: a dope sheet and a curve editor over one timeline, and its marks in the level view. */
@NullMarked
package dev.ledge.editor.panels.timeline;

import org.jspecify.annotations.NullMarked;
