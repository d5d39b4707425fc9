/** The list of the formats that Ledge imports. */
@NullMarked
package dev.ledge.editor.interop.importers;

import org.jspecify.annotations.NullMarked;
