package dev.linchpin.store;

import java.util.List;

/**
 * A graph as of one moment.
 *
 * @param snapshot its parts; none if the entries follow on from what the reader has
 * @param entries the log from there up to the head
 */
public record Contents(Head head, List<byte[]> snapshot, List<byte[]> entries) {}
