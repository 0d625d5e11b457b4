package dev.linchpin.graph;

/** Which way a search follows edges. */
public enum Direction {
    FORWARD,
    REVERSE;

    /** As users name it. */
    public String text() {
        return this == FORWARD ? "forward" : "reverse";
    }
}
