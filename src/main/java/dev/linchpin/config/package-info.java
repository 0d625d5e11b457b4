/** Settings, and the wiring of the parts that know nothing of Spring. */
@NullMarked
package dev.linchpin.config;

import org.jspecify.annotations.NullMarked;
