/** Who may call: bearer keys, or without keys only this machine's own programs. */
@NullMarked
package dev.linchpin.web.security;

import org.jspecify.annotations.NullMarked;
