package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import dev.evenhand.model.WorstCase;
import java.util.List;

/** Counts the instances that a hunt tries in a second, on all cores. */
final class Hunts {
    private Hunts() {}

    static void run(Trial trial) {
        Table.begin("Hunts at 3 × 7", "rule", "categories", "instances a second");
        long tries = trial.quick() ? 2_000 : 500_000;
        for (Rule rule : List.of(Rule.EF1, Rule.MMS_THIRD, Rule.MMS_HALF)) {
            for (int categories : new int[] {0, 2}) {
                long before = System.nanoTime();
                WorstCase worst = Evenhand.worst(
                        Hunt.from(new Recipe(ValueKind.UNIFORM, 3, 7, categories, 1000)::generate)
                                .withTries(tries),
                        Options.defaults().withRule(rule).withSeed(trial.seed()));
                Table.row(
                        "`" + rule + "`",
                        "" + categories,
                        Table.digits(1e9 * (double) worst.tried() / (double) (System.nanoTime() - before)));
            }
        }
    }
}
