package dev.linchpin.format;

/** The formats that can be read and written. */
public enum Format {
    JSON("json", "application/json", "json"),
    EDGE_LIST("edgelist", "text/plain;charset=UTF-8", "txt"),
    CSV("csv", "text/csv;charset=UTF-8", "csv"),
    DOT("dot", "text/vnd.graphviz;charset=UTF-8", "gv"),
    GRAPHML("graphml", "application/graphml+xml", "graphml"),
    NODE_LINK("node-link", "application/json", "json"),
    JAEGER("jaeger", "application/json", "json"),
    DIMACS("dimacs", "text/plain;charset=UTF-8", "dimacs"),
    MATRIX_MARKET("mtx", "text/plain;charset=UTF-8", "mtx");

    private final String text;
    private final String mediaType;
    private final String extension;

    Format(String text, String mediaType, String extension) {
        this.text = text;
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** As users name it. */
    public String text() {
        return text;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }
}
