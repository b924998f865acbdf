package dev.evenhand;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Result;

/** Lets tests in other packages look behind the public API. */
public final class Inside {
    private Inside() {}

    public static Problem problem(Instance instance) {
        return InstanceView.unwrap(instance);
    }

    public static Instance instance(Problem problem) {
        return new InstanceView(problem);
    }

    public static Outcome outcome(Result result) {
        return ((ResultView) result).outcome();
    }
}
