package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rules at the sizes of real assignments. */
final class Assignments {
    private static final List<Assignment> SIZES = List.of(
            Assignment.reviewing(100, 150),
            Assignment.courses(600, 60, 1),
            Assignment.reviewing(300, 400),
            Assignment.reviewing(1000, 1000),
            Assignment.courses(5000, 200, 4));

    private Assignments() {}

    static void run(Trial trial) {
        sums(trial);
        Table.begin("Assignments, on all cores", "instance", "`auto`", "`nash`", "`leximin`");
        Options options = Options.defaults().withTimeLimit(trial.limit());
        for (Assignment size : trial.some(SIZES)) {
            Instance instance = size.generator().apply(trial.seed());
            Table.row(Stream.concat(
                            Stream.of(size.title()),
                            Stream.of(Rule.AUTO, Rule.NASH, Rule.LEXIMIN)
                                    .map(rule -> Table.outcome(Evenhand.solve(instance, options.withRule(rule)))))
                    .toList());
        }
    }

    private static void sums(Trial trial) {
        Table.begin("The rule `utilitarian`", "instance", "Evenhand", "HiGHS", "a bare flow");
        List<Double> overHighs = new ArrayList<>();
        List<Double> overFlow = new ArrayList<>();
        Options options = trial.options().withRule(Rule.UTILITARIAN);
        for (Assignment size : SIZES.subList(0, 3)) {
            Instance warmUp = size.generator().apply(trial.seed() + 1);
            Evenhand.solve(warmUp, options);
            BareFlow.solve(Inside.problem(warmUp));
        }
        for (Assignment size : trial.some(SIZES)) {
            Instance instance = size.generator().apply(trial.seed());
            Result result = Evenhand.solve(instance, options);
            BareFlow flow = BareFlow.solve(Inside.problem(instance));
            Textbook.Attempt highs = Textbook.solve(
                    Inside.problem(instance), Textbook.Goal.SUM, new long[0], Textbook.Solver.HIGHS, trial.limit());
            if (result.objective()
                    .filter(bounds -> bounds.lower().longValueExact() <= flow.sum()
                            && flow.sum() <= bounds.upper().longValueExact())
                    .isEmpty()) {
                trial.faults()
                        .add("The highest sum on " + size.title() + " is " + flow.sum() + ", and Evenhand says "
                                + result.objective() + ".");
            }
            overHighs.add(trial.speedUp(result.time(), highs.time()));
            overFlow.add(trial.speedUp(result.time(), flow.time()));
            Table.row(
                    size.title(),
                    Table.outcome(result),
                    Table.time(highs.time()) + (highs.claimsOptimal() ? ", finished" : ", stopped"),
                    Table.time(flow.time()));
        }
        Table.row("Evenhand's speed-up, geometric mean", "", Table.meanRatio(overHighs), Table.meanRatio(overFlow));
    }
}
