package dev.linchpin.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The middle of an odd number of measurements. */
final class Median {
    private Median() {}

    static <T> double of(List<T> rounds, ToDoubleFunction<T> measure) {
        return of(rounds.stream().mapToDouble(measure).toArray());
    }

    /** Measures once to warm up, and then the given number of times. */
    static <T> List<T> rounds(int count, Supplier<T> round) {
        List<T> all = Stream.generate(round).limit(count + 1L).toList();
        return all.subList(1, all.size());
    }

    static double of(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
