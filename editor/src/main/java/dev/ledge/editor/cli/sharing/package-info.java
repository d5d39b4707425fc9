/**
 * Makes the class-data archives that let Java start Ledge without reading and checking each class again. The launchers
 * run {@link dev.ledge.editor.cli.sharing.ClassData} in the background when an archive is missing.
 */
@NullMarked
package dev.ledge.editor.cli.sharing;

import org.jspecify.annotations.NullMarked;
