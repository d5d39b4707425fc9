/** Imports the projects of Ogmo Editor 3. */
@NullMarked
package dev.ledge.editor.interop.ogmo;

import org.jspecify.annotations.NullMarked;
