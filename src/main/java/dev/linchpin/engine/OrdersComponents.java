package dev.linchpin.engine;

/** An engine that keeps its components in a topological order. */
public interface OrdersComponents {
    /** Never falls along an edge. */
    long position(int component);
}
