/** Starts the service. Every package is internal: the HTTP API, settings and metrics are what stays compatible. */
@NullMarked
package dev.linchpin;

import org.jspecify.annotations.NullMarked;
