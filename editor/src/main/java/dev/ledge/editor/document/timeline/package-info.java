/** The editing of timelines, without controls: which one is open, where its playhead stands, and edits of its keys. */
@NullMarked
package dev.ledge.editor.document.timeline;

import org.jspecify.annotations.NullMarked;
