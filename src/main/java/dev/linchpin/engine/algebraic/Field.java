package dev.linchpin.engine.algebraic;

/** Arithmetic modulo the prime 2^61 - 1, on values from 0 up to it. As 2^61 is 1, reducing is a shift and an add. */
final class Field {
    static final long PRIME = (1L << 61) - 1;

    private Field() {}

    static long add(long a, long b) {
        long sum = a + b - PRIME;
        return sum + (sum >> 63 & PRIME);
    }

    static long negate(long a) {
        return a == 0 ? 0 : PRIME - a;
    }

    static long multiply(long a, long b) {
        long low = a * b;
        return reduce((low & PRIME) + (low >>> 61 | Math.multiplyHigh(a, b) << 3));
    }

    /** By Fermat's little theorem. The value is not 0. */
    static long invert(long a) {
        long inverse = 1;
        long square = a;
        for (long exponent = PRIME - 2; exponent > 0; exponent >>= 1) {
            inverse = (exponent & 1) == 0 ? inverse : multiply(inverse, square);
            square = multiply(square, square);
        }
        return inverse;
    }

    /** Takes any 64 bits as unsigned. */
    static long reduce(long bits) {
        return add(bits & PRIME, bits >>> 61);
    }

    /** Adds the first count of the rows, each times its factor. Four rows share one load, reduction and store. */
    static void addMultiples(long[] target, long[] factors, long[][] rows, int count) {
        int done = 0;
        for (; done + 4 <= count; done += 4) {
            addFour(target, factors, rows, done);
        }
        for (; done < count; done++) {
            addOne(target, scaled(factors[done]), rows[done]);
        }
    }

    /**
     * Eight times the residue that is nearest to 0. The high word of a product with that is the quotient of the true
     * product by 2^61, of size below 2^60, and its low word is eight times the remainder.
     */
    private static long scaled(long factor) {
        return (factor > PRIME / 2 ? factor - PRIME : factor) << 3;
    }

    private static void addOne(long[] target, long factor, long[] row) {
        for (int i = 0; i < target.length; i++) {
            target[i] = reduce(target[i] + PRIME + Math.multiplyHigh(factor, row[i]) + ((factor * row[i]) >>> 3));
        }
    }

    private static void addFour(long[] target, long[] factors, long[][] rows, int first) {
        long a = scaled(factors[first]);
        long b = scaled(factors[first + 1]);
        long c = scaled(factors[first + 2]);
        long d = scaled(factors[first + 3]);
        long[] rowA = rows[first];
        long[] rowB = rows[first + 1];
        long[] rowC = rows[first + 2];
        long[] rowD = rows[first + 3];
        for (int i = 0; i < target.length; i++) {
            long remainders =
                    ((a * rowA[i]) >>> 3) + ((b * rowB[i]) >>> 3) + ((c * rowC[i]) >>> 3) + ((d * rowD[i]) >>> 3);
            // Twice the prime makes the quotients' sum positive, and all of this stays below 2^64.
            target[i] = reduce(target[i]
                    + 2 * PRIME
                    + Math.multiplyHigh(a, rowA[i])
                    + Math.multiplyHigh(b, rowB[i])
                    + Math.multiplyHigh(c, rowC[i])
                    + Math.multiplyHigh(d, rowD[i])
                    + (remainders & PRIME)
                    + (remainders >>> 61));
        }
    }
}
