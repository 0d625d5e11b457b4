package dev.linchpin.engine.catalog;

import dev.linchpin.engine.EngineKind;
import dev.linchpin.engine.algebraic.AlgebraicEngine;
import dev.linchpin.engine.auto.AutoEngine;
import dev.linchpin.engine.chechik.ChechikEngine;
import dev.linchpin.engine.henzinger.HenzingerEngine;
import dev.linchpin.engine.joint.JointEngine;
import dev.linchpin.engine.lacki.LackiEngine;
import dev.linchpin.engine.recompute.RecomputeEngine;
import dev.linchpin.engine.reducible.ReducibleEngine;
import dev.linchpin.engine.rodittyzwick.RodittyZwickEngine;
import java.util.List;

/** Every engine that a user can choose. */
public final class Engines {
    public static final EngineKind DEFAULT = AutoEngine.KIND;

    public static final List<EngineKind> ALL = List.of(
            DEFAULT,
            RecomputeEngine.KIND,
            RodittyZwickEngine.KIND,
            LackiEngine.KIND,
            ChechikEngine.KIND,
            JointEngine.KIND,
            ReducibleEngine.KIND,
            HenzingerEngine.KIND,
            AlgebraicEngine.KIND);

    private Engines() {}
}
