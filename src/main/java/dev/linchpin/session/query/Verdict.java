package dev.linchpin.session.query;

import dev.linchpin.session.reply.Reply;

/** A yes or a no. */
record Verdict(long version, boolean result) implements Reply {}
