package dev.linchpin.session.durable;

import dev.linchpin.session.reply.Summary;
import dev.linchpin.store.Receipt;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The history of a graph that is not durable: only its receipts. */
public final class MemoryHistory implements History {
    private static final long BYTES_PER_RECEIPT = 200;

    /** Oldest first. */
    private final Map<String, Receipt> receipts = new LinkedHashMap<>();

    private long bytes;

    @Override
    public @Nullable Receipt receipt(String key) {
        return receipts.get(key);
    }

    @Override
    public void append(List<byte[]> entries, Collection<Receipt> newReceipts, Supplier<Summary> after) {
        for (Receipt receipt : newReceipts) {
            forgetBefore(receipt.createdMillis() - StoredReplies.RECEIPT_LIFE.toMillis());
            receipts.put(receipt.key(), receipt);
            bytes += bytesOf(receipt);
        }
    }

    @Override
    public long memoryBytes() {
        return bytes;
    }

    private void forgetBefore(long millis) {
        for (Iterator<Receipt> oldestFirst = receipts.values().iterator(); oldestFirst.hasNext(); ) {
            Receipt oldest = oldestFirst.next();
            if (oldest.createdMillis() >= millis) {
                return;
            }
            oldestFirst.remove();
            bytes -= bytesOf(oldest);
        }
    }

    private static long bytesOf(Receipt receipt) {
        return BYTES_PER_RECEIPT + receipt.key().length() + receipt.content().length();
    }
}
