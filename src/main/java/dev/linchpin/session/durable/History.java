package dev.linchpin.session.durable;

import dev.linchpin.session.reply.Summary;
import dev.linchpin.store.Receipt;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where one graph's changes go before anybody sees them. Used under that graph's write lock. */
public interface History {
    /** Another writer has changed the stored graph since this one read it. */
    final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1;

        Overtaken() {
            super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        }
    }

    /** It may have expired. */
    @Nullable
    Receipt receipt(String key);

    /** If this throws, the caller takes the change back. */
    void append(List<byte[]> entries, Collection<Receipt> receipts, Supplier<Summary> after);

    long memoryBytes();
}
