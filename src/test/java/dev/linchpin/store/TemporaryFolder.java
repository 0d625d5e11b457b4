package dev.linchpin.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** Folders that last until the tests' process ends. */
public final class TemporaryFolder {
    private TemporaryFolder() {}

    public static Path create() {
        try {
            Path folder = Files.createTempDirectory("linchpin-test");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(folder.toFile())));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
