package dev.ledge.runtime.physics;

/** A direction of movement. */
enum Axis {
    X,
    Y
}
