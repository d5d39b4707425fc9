package dev.ledge.runtime.game;

/** Seeded random numbers whose place in their sequence is part of the game's state. */
final class Dice {
    private final long seed;
    private int thrown;

    Dice(int seed) {
        this.seed = seed;
    }

    /** From -1 to 1. It mixes the seed and the count of throws with SplitMix64's constants. */
    double next() {
        long bits = ((seed << 32) + ++thrown) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return ((bits ^ bits >>> 31) >> 11) * 0x1p-52;
    }

    int thrown() {
        return thrown;
    }

    void skip(int throwCount) {
        thrown += throwCount;
    }

    void exchange(State state) {
        thrown = state.count(thrown);
    }
}
