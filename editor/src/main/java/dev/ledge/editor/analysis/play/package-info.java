/** Runs of a level: recording and rewinding them, playing their keys again on an edited level, and saved replays. */
@NullMarked
package dev.ledge.editor.analysis.play;

import org.jspecify.annotations.NullMarked;
