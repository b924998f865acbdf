package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The settings of one run of the benchmark, and the wrong answers that it met. */
record Trial(boolean quick, Duration limit, long seed, List<String> faults) {
    Trial(boolean quick, Duration limit, long seed) {
        this(quick, limit, seed, new ArrayList<>());
    }

    Options options() {
        return Options.defaults().withThreads(1).withTimeLimit(limit);
    }

    /** A solver earns Evenhand nothing by overrunning the limit. */
    double speedUp(Duration own, Duration other) {
        return (double) Math.min(other.toNanos(), limit.toNanos()) / own.toNanos();
    }

    /** A quick run keeps only the first two. */
    <T> List<T> some(List<T> all) {
        return quick ? all.subList(0, Math.min(2, all.size())) : all;
    }

    /** Lets the JIT compile the searches, and has the engine load OR-Tools, which the textbook models need too. */
    void warmUp() {
        Options brief = options().withRule(Rule.NASH).withTimeLimit(Duration.ofSeconds(1));
        Evenhand.solve(
                new Recipe(ValueKind.UNIFORM, 3, 8, 2, 100).generate(0),
                brief.withMethod(Method.CP_SAT).withTimeLimit(Duration.ofSeconds(30)));
        for (int round = 1; round <= (quick ? 1 : 20); round++) {
            Instance problem = new Recipe(ValueKind.POINTS, 4, 16, round % 3, 1000).generate(seed + round);
            Evenhand.shares(problem, brief);
            Stream.of(Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN)
                    .forEach(rule -> Evenhand.solve(problem, brief.withRule(rule)));
        }
    }
}
