/** What every importer is built on: forgiving readers, the result of an import, and its mapping to kinds and collision. */
@NullMarked
package dev.ledge.editor.interop.foreign;

import org.jspecify.annotations.NullMarked;
