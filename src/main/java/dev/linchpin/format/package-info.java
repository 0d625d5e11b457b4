/** Graph files, read and written as streams. A file that could be misread is refused. */
@NullMarked
package dev.linchpin.format;

import org.jspecify.annotations.NullMarked;
