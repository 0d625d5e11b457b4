/** From a request to the net change of the graph, and from the engine's journals to a report. */
@NullMarked
package dev.linchpin.session.update;

import org.jspecify.annotations.NullMarked;
