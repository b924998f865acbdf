package dev.evenhand.internal.study;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.io.JsonLines;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.Failures;
import dev.evenhand.internal.report.JsonReport;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One instance of a study, with the lines that go with it from the user's own allocations. */
record Trial(Plan plan, long index, JsonLines.Line instance, List<JsonLines.Line> allocations)
        implements Callable<String> {
    /** One line for each label. */
    @Override
    public String call() {
        Map<String, Map<String, @Nullable Object>> results = new HashMap<>();
        try {
            run(TextFile.within("line " + instance.number(), () -> InstanceReader.parse(instance.text())), results);
        } catch (RuntimeException | StackOverflowError e) {
            plan.labels().forEach(label -> results.putIfAbsent(label, refusal(e)));
        }
        StringBuilder lines = new StringBuilder();
        for (String label : plan.labels()) {
            Map<String, @Nullable Object> line = JsonText.object("index", index, "label", label);
            line.putAll(requireNonNull(results.get(label)));
            lines.append(JsonText.of(line, false)).append('\n');
        }
        return lines.toString();
    }

    private void run(Problem problem, Map<String, Map<String, @Nullable Object>> results) {
        List<Rule> rules = new ArrayList<>();
        List<Allocation> given = new ArrayList<>();
        List<String> answered = new ArrayList<>();
        List<String> labels = plan.labels();
        for (int k = 0; k < labels.size(); k++) {
            try {
                if (k < plan.rules().size()) {
                    Rules.checkApplies(plan.rules().get(k), problem);
                    rules.add(plan.rules().get(k));
                } else {
                    JsonLines.Line line = allocations.get(k - plan.rules().size());
                    given.add(TextFile.within(
                            labels.get(k) + ", line " + line.number(),
                            () -> InstanceReader.allocation(problem, Json.parse(line.text()))));
                }
                answered.add(labels.get(k));
            } catch (InvalidInputException e) {
                results.put(labels.get(k), refusal(e));
            }
        }
        List<Outcome> outcomes =
                Engine.study(problem, rules, given, plan.options().withThreads(1));
        for (int k = 0; k < outcomes.size(); k++) {
            results.put(answered.get(k), JsonReport.document(outcomes.get(k)));
        }
    }

    private static Map<String, @Nullable Object> refusal(Throwable failure) {
        return JsonReport.refusal(
                null,
                failure instanceof InvalidInputException ? Status.INVALID : Status.UNKNOWN,
                Failures.describe(failure));
    }
}
