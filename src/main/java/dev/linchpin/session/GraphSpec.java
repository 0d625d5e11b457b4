package dev.linchpin.session;

import dev.linchpin.engine.EngineKind;
import java.util.List;

/** How a graph is to be hosted. The roots are tracked forwards. */
public record GraphSpec(EngineKind engine, List<String> roots, boolean replace, boolean durable) {}
