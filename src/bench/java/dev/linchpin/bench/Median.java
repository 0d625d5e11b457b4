package dev.linchpin.bench;

import java.util.Arrays;

/** The middle of an odd number of measurements. */
final class Median {
    private Median() {}

    static double of(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
