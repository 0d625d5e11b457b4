package dev.linchpin.format;

import java.io.IOException;
import java.io.Reader;

/** The formats that can be read. */
public enum Format {
    JSON("json", (input, options, builder) -> NativeJson.read(input, builder)),
    EDGE_LIST("edgelist", EdgeListReader::read),
    DIMACS("dimacs", (input, options, builder) -> DimacsReader.read(input, builder));

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // The parsers hold no state.
    private final Parser parser;

    Format(String text, Parser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** As users name it. */
    public String text() {
        return text;
    }

    void read(Reader input, ReadOptions options, GraphBuilder builder) throws IOException {
        parser.read(input, options, builder);
    }

    private interface Parser {
        void read(Reader input, ReadOptions options, GraphBuilder builder) throws IOException;
    }
}
