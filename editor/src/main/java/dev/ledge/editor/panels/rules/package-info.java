/** The Rules panel: rules as sentences with a picker in each blank, and the variables beside them. */
@NullMarked
package dev.ledge.editor.panels.rules;

import org.jspecify.annotations.NullMarked;
