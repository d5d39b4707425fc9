/**
 * Decodes, mixes and plays sound. One thread renders the {@link dev.ledge.runtime.audio.Mixer}, taking no lock and
 * allocating nothing; any other steers it through volatile fields and arrays that are replaced whole.
 */
@NullMarked
package dev.ledge.runtime.audio;

import org.jspecify.annotations.NullMarked;
