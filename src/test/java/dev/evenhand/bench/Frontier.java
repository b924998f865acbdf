package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import java.util.List;

/** Grows each family of instances until a proof does not come in time. */
final class Frontier {
    private static final List<Integer> AGENTS = List.of(5, 8, 10, 15, 20, 30, 50, 100);

    private record Family(boolean shares, ValueKind kind, int goodsPerAgent, int largest) {}

    private Frontier() {}

    static void run(Trial trial) {
        Table.begin("Where proofs stop", "question", "last proved", "time", "first unproved", "width of its interval");
        for (Family family : List.of(
                new Family(true, ValueKind.IDENTICAL, 3, 1000),
                new Family(true, ValueKind.IDENTICAL, 5, 1_000_000),
                new Family(true, ValueKind.IDENTICAL, 10, 1_000_000_000),
                new Family(false, ValueKind.UNIFORM, 3, 1000),
                new Family(false, ValueKind.CORRELATED, 3, 1000))) {
            climb(trial, family);
        }
    }

    private static void climb(Trial trial, Family family) {
        String question = family.shares() ? "share" : "Nash";
        String proved = "none";
        String time = "";
        for (int agents : trial.some(AGENTS)) {
            Recipe recipe = new Recipe(family.kind(), agents, agents * family.goodsPerAgent(), 3, family.largest());
            Instance problem = recipe.generate(trial.seed());
            Result result = family.shares()
                    ? Evenhand.shares(problem, trial.options())
                    : Evenhand.solve(problem, trial.options().withRule(Rule.NASH));
            if (result.status() != Status.OPTIMAL) {
                Table.row(
                        question,
                        proved,
                        time,
                        recipe.agents() + " × " + recipe.goods(),
                        family.shares()
                                ? shareWidth(result)
                                : result.objective()
                                        .map(bounds -> Table.width(bounds.lower(), bounds.upper()))
                                        .orElse("no answer"));
                return;
            }
            proved = Table.describe(recipe);
            time = Table.time(result.time());
        }
        Table.row(question, proved, time, "none of those tried", "");
    }

    private static String shareWidth(Result result) {
        Share share = result.shares().values().iterator().next();
        return Table.width(share.lower(), share.upper());
    }
}
