/** The Inspector: fields made from the property descriptors, for objects, a layer, or the level and its project. */
@NullMarked
package dev.ledge.editor.panels.inspector;

import org.jspecify.annotations.NullMarked;
