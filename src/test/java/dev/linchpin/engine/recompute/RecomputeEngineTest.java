package dev.linchpin.engine.recompute;

import dev.linchpin.engine.Engine;
import dev.linchpin.engine.EngineContract;

class RecomputeEngineTest extends EngineContract {
    @Override
    protected Engine.Factory factory() {
        return RecomputeEngine.KIND.factory();
    }
}
