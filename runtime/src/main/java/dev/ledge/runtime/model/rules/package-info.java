/** Rules as data: the words that they are made of, and the formulas in their values. The game plays them. */
@NullMarked
package dev.ledge.runtime.model.rules;

import org.jspecify.annotations.NullMarked;
