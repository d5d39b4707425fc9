/** What the mouse does in the viewport: selecting, moving, resizing, placing and erasing. */
@NullMarked
package dev.ledge.editor.tools;

import org.jspecify.annotations.NullMarked;
