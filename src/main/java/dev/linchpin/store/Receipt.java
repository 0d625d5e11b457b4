package dev.linchpin.store;

/** What is remembered of a request that had an idempotency key. */
public record Receipt(String key, long createdMillis, String content) {}
