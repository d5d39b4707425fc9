/** Exports scenes: a level and all that it needs, in one folder, for the runtime. */
@NullMarked
package dev.ledge.editor.interop.scene;

import org.jspecify.annotations.NullMarked;
