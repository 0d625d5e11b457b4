/** What graphs, changes and replies look like in the store, and each graph's history there or in memory. */
@NullMarked
package dev.linchpin.session.durable;

import org.jspecify.annotations.NullMarked;
