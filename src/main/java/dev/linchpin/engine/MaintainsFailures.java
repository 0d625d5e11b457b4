package dev.linchpin.engine;

import dev.linchpin.analysis.failure.FailureAnswers;
import java.util.function.Supplier;

/** An engine that keeps the answers about single failures current. */
public interface MaintainsFailures {
    /** The fall-back serves whatever the engine has no room to maintain. */
    FailureAnswers failures(Supplier<FailureAnswers> fallBack);
}
