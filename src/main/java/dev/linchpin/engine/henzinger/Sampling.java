package dev.linchpin.engine.henzinger;

import java.util.SplittableRandom;

/** How an engine's hierarchies are shaped and drawn. */
record Sampling(Plan.Chooser chooser, SplittableRandom random) {}
