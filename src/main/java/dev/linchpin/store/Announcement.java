package dev.linchpin.store;

/** The report of one version, and its place in the log. */
public record Announcement(long position, long version, String report) {}
