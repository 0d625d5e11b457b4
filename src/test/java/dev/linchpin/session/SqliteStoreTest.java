package dev.linchpin.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.engine.catalog.Engines;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.store.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends StoreContract {
    @Override
    Backend newBackend() {
        return Backend.sqlite();
    }

    @Override
    void restoreFrom(Backend fixture) throws IOException {
        Files.copy(
                fixture.folder().resolve("linchpin.db"),
                backend.folder().resolve("linchpin.db"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void graphThatStopsBeingDurableLeavesTheStore() throws IOException {
        replica.put("g", "a b");
        assertThat(Sessions.load(replica.graphs(), "g", Engines.DEFAULT, "c d")
                        .summary()
                        .version())
                .isOne();
        assertThat(backend.rows("SELECT * FROM graphs")).isEmpty();
        assertThat(replica.graphs().list(new Arguments()).total()).isOne();
    }
}
