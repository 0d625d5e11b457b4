package dev.linchpin.analysis.failure;

/** The ways in which a set of vertices can withstand any one failure. */
public enum BlockKind {
    TWO_EDGE_COMPONENTS("2-edge-components"),
    VERTEX_RESILIENT("vertex-resilient"),
    TWO_VERTEX_COMPONENTS("2-vertex-components"),
    TWO_EDGE_SUBGRAPHS("2-edge-subgraphs"),
    TWO_VERTEX_SUBGRAPHS("2-vertex-subgraphs");

    private final String text;

    BlockKind(String text) {
        this.text = text;
    }

    /** As users name it. */
    public String text() {
        return text;
    }
}
