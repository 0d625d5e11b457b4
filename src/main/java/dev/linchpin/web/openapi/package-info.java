/** The OpenAPI document, from the same definitions and records that serve the requests. */
@NullMarked
package dev.linchpin.web.openapi;

import org.jspecify.annotations.NullMarked;
