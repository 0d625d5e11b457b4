package dev.linchpin.engine;

import java.util.List;

/** An engine as users choose it: its name, what it promises, and how to build it. */
public record EngineKind(
        String name, List<String> maintains, String time, String space, String sizeLimit, Engine.Factory factory) {}
