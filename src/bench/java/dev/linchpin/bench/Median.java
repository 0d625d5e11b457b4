package dev.linchpin.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The middle of an odd number of measurements. */
final class Median {
    private Median() {}

    static <T> double of(List<T> rounds, ToDoubleFunction<T> measure) {
        return of(rounds.stream().mapToDouble(measure).toArray());
    }

    static double of(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
