/** The queries. Each is defined once, for its own route and for batches. */
@NullMarked
package dev.linchpin.session.query;

import org.jspecify.annotations.NullMarked;
