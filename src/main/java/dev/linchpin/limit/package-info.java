/** The limits that an operator can set, and what holds a request to them. */
@NullMarked
package dev.linchpin.limit;

import org.jspecify.annotations.NullMarked;
