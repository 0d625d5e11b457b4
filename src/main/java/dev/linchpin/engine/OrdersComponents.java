package dev.linchpin.engine;

/** An engine that keeps its components in a topological order. */
public interface OrdersComponents {
    /** Grows along every edge between two components. */
    long position(int component);
}
