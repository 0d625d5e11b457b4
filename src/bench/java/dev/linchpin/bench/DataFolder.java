package dev.linchpin.bench;

import dev.linchpin.format.GraphFiles;
import dev.linchpin.format.LoadedGraph;
import dev.linchpin.format.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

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

    private InputStream open(String file) throws IOException {
        if (!Files.exists(path.resolve(file))) {
            throw new IOException(
                    file + " is not in '" + path + "'. Pass -Dbench.data=FOLDER; see docs/performance.md.");
        }
        return Files.newInputStream(path.resolve(file));
    }
}
