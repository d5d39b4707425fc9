/** Keeps work from being lost: checked saves, backups, and unsaved work written aside. */
@NullMarked
package dev.ledge.editor.document.safety;

import org.jspecify.annotations.NullMarked;
