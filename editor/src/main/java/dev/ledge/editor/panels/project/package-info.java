/** The Project panel: a project's levels and assets, with their thumbnails. */
@NullMarked
package dev.ledge.editor.panels.project;

import org.jspecify.annotations.NullMarked;
