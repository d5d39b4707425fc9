/** The docked panels, a package each, and the few controls that they share. */
@NullMarked
package dev.ledge.editor.panels;

import org.jspecify.annotations.NullMarked;
