/** Thin controllers, strict request parsing and problem documents. */
@NullMarked
package dev.linchpin.web;

import org.jspecify.annotations.NullMarked;
