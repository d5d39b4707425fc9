/** The Collisions panel: what groups do when they meet, and the settings that tags give. */
@NullMarked
package dev.ledge.editor.panels.collisions;

import org.jspecify.annotations.NullMarked;
