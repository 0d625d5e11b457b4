package dev.linchpin.limit;

import dev.linchpin.problem.Problem;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;

/** A value for each limit. */
public final class Limits {
    public static final Limits DEFAULT =
            new Limits(Stream.of(Limit.values()).mapToLong(Limit::byDefault).toArray());

    private final long[] values;

    private Limits(long[] values) {
        this.values = values;
    }

    public Limits with(Limit limit, long value) {
        long[] changed = values.clone();
        changed[index(limit)] = value;
        return new Limits(changed);
    }

    public long of(Limit limit) {
        return values[index(limit)];
    }

    public void require(Limit limit, long amount) {
        if (amount > of(limit)) {
            throw exceeded(limit);
        }
    }

    /** For a limit of time, counted from this reading of {@link System#nanoTime}. */
    public void requireTimeLeft(Limit limit, long startNanos) {
        require(limit, (System.nanoTime() - startNanos) / 1_000_000);
    }

    public Problem exceeded(Limit limit) {
        return limit.exceeded(of(limit));
    }

    /** Refuses the read that passes the limit. */
    public InputStream bound(Limit limit, InputStream input) {
        return new FilterInputStream(input) {
            private long total;

            @Override
            public int read() throws IOException {
                int value = super.read();
                count(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                count(Math.max(0, count));
                return count;
            }

            private void count(int bytes) {
                total += bytes;
                require(limit, total);
            }
        };
    }

    @SuppressWarnings("EnumOrdinal") // Readers check a limit for each edge, which is too often for a map of boxes.
    private static int index(Limit limit) {
        return limit.ordinal();
    }
}
