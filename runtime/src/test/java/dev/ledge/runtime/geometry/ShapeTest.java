package dev.ledge.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShapeTest {
    private static final Box BOX = new Box(0, 0, 10, 10);
    private static final Circle CIRCLE = new Circle(Vec.ZERO, 5);
    private static final Line DIAGONAL = line(0, 0, 10, 10);

    static Stream<Arguments> pairs() {
        return Stream.of(
                Arguments.of(new Vec(3, 4), Vec.ZERO, 5),
                Arguments.of(new Vec(10, 5), BOX, 0),
                Arguments.of(new Vec(13, 14), BOX, 5),
                Arguments.of(new Vec(3, 4), CIRCLE, 0),
                Arguments.of(new Vec(6, 8), CIRCLE, 5),
                Arguments.of(new Vec(0.3, 0.1), line(0, 0, 3, 1), 0),
                Arguments.of(new Vec(13, 14), DIAGONAL, 5),
                Arguments.of(line(0, 10, 10, 0), DIAGONAL, 0),
                Arguments.of(line(5, 5, 20, 20), DIAGONAL, 0),
                Arguments.of(line(13, 14, 20, 21), DIAGONAL, 5),
                Arguments.of(line(2, 2, 3, 3), BOX, 0),
                Arguments.of(line(-5, 5, 15, 6), BOX, 0),
                Arguments.of(line(-5, 12, 15, 12), BOX, 2),
                Arguments.of(line(-9, 5, 9, 5), CIRCLE, 0),
                Arguments.of(line(-9, 7, 9, 7), CIRCLE, 2),
                Arguments.of(new Box(10, 10, 5, 5), BOX, 0),
                Arguments.of(new Box(12, 0, 5, 5), BOX, 2),
                Arguments.of(new Box(6, 8, 5, 5), CIRCLE, 5),
                Arguments.of(new Box(-9, -9, 20, 20), CIRCLE, 0),
                Arguments.of(new Circle(new Vec(6, 8), 5), CIRCLE, 0),
                Arguments.of(new Circle(new Vec(6, 8), 4), CIRCLE, 1));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void anyTwoShapesAreTestedAlikeInEitherOrder(Shape one, Shape other, double distance) {
        assertThat(one.distanceTo(other)).isCloseTo(distance, within(1e-9));
        assertThat(List.of(one.touches(other), other.touches(one))).containsOnly(distance == 0);
    }

    @Test
    void routeIsMeasuredAlongItsWay() {
        List<Vec> stops = List.of(Vec.ZERO, new Vec(30, 0), new Vec(30, 40));
        Route closed = new Route(stops, true, false);
        assertThat(closed.length()).isEqualTo(120);
        assertThat(new Vec(closed.x(95), closed.y(95))).isEqualTo(new Vec(15, 20));
        assertThat(new Route(stops, false, true).points())
                .containsSubsequence(stops)
                .anyMatch(point -> point.y() < 0);
    }

    private static Line line(double x, double y, double toX, double toY) {
        return new Line(new Vec(x, y), new Vec(toX, toY));
    }
}
