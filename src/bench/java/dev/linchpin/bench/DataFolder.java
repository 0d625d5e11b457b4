package dev.linchpin.bench;

import dev.linchpin.format.GraphFiles;
import dev.linchpin.format.LoadedGraph;
import dev.linchpin.format.ReadOptions;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.graph.VertexNames;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The folder that holds the public graphs. */
record DataFolder(Path path) {
    Subject load(String name, String file) throws IOException {
        return new Subject(name, read(file).graph());
    }

    LoadedGraph read(String file) throws IOException {
        try (InputStream input = open(file)) {
            return GraphFiles.read(input, ReadOptions.DETECT);
        }
    }

    /** A gzipped array of calls, each with a parent and a child. */
    Subject loadCalls(String name, String file) throws IOException {
        try (InputStream input = new GZIPInputStream(open(file))) {
            VertexNames names = new VertexNames();
            LongArrayList edges = new LongArrayList();
            for (JsonNode call : JsonMapper.shared().readTree(input)) {
                edges.add(Edges.of(
                        names.intern(call.get("parent").asString()),
                        names.intern(call.get("child").asString())));
            }
            return new Subject(name, Digraph.of(names.size(), edges));
        }
    }

    private InputStream open(String file) throws IOException {
        if (!Files.exists(path.resolve(file))) {
            throw new IOException(
                    file + " is not in '" + path + "'. Pass -Dbench.data=FOLDER; see docs/performance.md.");
        }
        return Files.newInputStream(path.resolve(file));
    }
}
