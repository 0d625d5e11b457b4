package dev.linchpin.engine.auto;

import dev.linchpin.engine.Engine;
import dev.linchpin.engine.EngineContract;

/** A budget so low that repairs are abandoned at every stage. */
class AutoEngineFallBackTest extends EngineContract {
    @Override
    protected Engine.Factory factory() {
        return (graph, work, seed) -> new AutoEngine(graph, work, seed, new Budget(0.1, 10, 2, 1000));
    }
}
