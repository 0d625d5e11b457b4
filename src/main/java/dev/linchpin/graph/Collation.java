package dev.linchpin.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The order of names in every reply and export. */
public final class Collation {
    private Collation() {}

    /** Orders by Unicode code point; {@link String#compareTo} puts supplementary characters too early. */
    public static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            if (x != y) {
                boolean supplementary = Character.isSurrogate(x);
                if (supplementary == Character.isSurrogate(y)) {
                    return x - y;
                }
                return supplementary ? 1 : -1;
            }
        }
        return a.length() - b.length();
    }

    /** Sorts in place by name: by radix on the first characters, and by comparison where those agree. */
    public static void sort(int[] vertices, IntFunction<String> nameOf) {
        long[] keys = new long[vertices.length];
        long[] sorted = new long[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            keys[i] = prefixKey(nameOf.apply(vertices[i]));
            sorted[i] = vertices[i];
        }
        LongArrays.radixSort(keys, sorted);
        Arrays.setAll(vertices, i -> (int) sorted[i]);
        for (int start = 0, end = 1; end <= keys.length; end++) {
            if (end == keys.length || keys[end] != keys[start]) {
                if (end - start > 1) {
                    int[] run = Arrays.copyOfRange(vertices, start, end);
                    IntArrays.mergeSort(run, (u, v) -> compare(nameOf.apply(u), nameOf.apply(v)));
                    System.arraycopy(run, 0, vertices, start, run.length);
                }
                start = end;
            }
        }
    }

    /** Nine characters of seven bits. The first that is not ASCII ends the key, so a lower key means a lower name. */
    private static long prefixKey(String name) {
        long key = 0;
        for (int i = 0; i < Math.min(9, name.length()); i++) {
            key |= (long) Math.min(127, name.charAt(i)) << (7 * (8 - i));
            if (name.charAt(i) >= 127) {
                break;
            }
        }
        return key;
    }
}
