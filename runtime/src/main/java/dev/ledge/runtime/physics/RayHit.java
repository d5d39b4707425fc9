package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Vec;

/**
 * Where a ray enters a body.
 *
 * @param normal the unit vector that points out of the body there
 * @param distance from the start of the ray, in pixels
 */
public record RayHit(Body body, Vec point, Vec normal, double distance) {}
