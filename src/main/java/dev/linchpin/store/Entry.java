package dev.linchpin.store;

/**
 * One row of a log.
 *
 * @param version the graph's, once the change is made
 * @param report what listeners are told; empty if the version stayed
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on and never compared.
public record Entry(byte[] change, long version, String report) {}
