package dev.evenhand.internal.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One instance of a study, with the lines that go with it from the user's own allocations. */
record Trial(StudyPlan plan, long index, Lines.Line instance, List<Lines.Line> allocations)
        implements Callable<String> {
    /** One line for each label. */
    @Override
    public String call() {
        Map<String, String> results = new HashMap<>();
        try {
            run(TextFile.within("line " + instance.number(), () -> Evenhand.parse(instance.text())), results);
        } catch (RuntimeException | StackOverflowError e) {
            plan.labels().forEach(label -> results.putIfAbsent(label, refusal(e)));
        }
        return plan.labels().stream()
                .map(label -> line(label, requireNonNull(results.get(label))))
                .collect(joining());
    }

    /** The result's fields, after the two that place it in the study. */
    private String line(String label, String result) {
        String place = JsonText.of(JsonText.object("index", index, "label", label), false);
        return place.substring(0, place.length() - 1) + "," + result.substring(1) + "\n";
    }

    private void run(Instance parsed, Map<String, String> results) {
        List<Rule> rules = new ArrayList<>();
        List<Map<String, List<String>>> given = new ArrayList<>();
        List<String> answered = new ArrayList<>();
        List<String> labels = plan.labels();
        for (int k = 0; k < labels.size(); k++) {
            try {
                if (k < plan.rules().size()) {
                    Evenhand.describe(plan.rules().get(k)).refusal(parsed).ifPresent(reason -> {
                        throw new InvalidInputException(reason);
                    });
                    rules.add(plan.rules().get(k));
                } else {
                    Lines.Line line = allocations.get(k - plan.rules().size());
                    given.add(TextFile.within(
                            labels.get(k) + ", line " + line.number(),
                            () -> Evenhand.readAllocation(parsed, Documents.stream(line.text()), ".json")));
                }
                answered.add(labels.get(k));
            } catch (InvalidInputException e) {
                results.put(labels.get(k), refusal(e));
            }
        }
        List<Result> certified =
                Evenhand.certifyAll(parsed, rules, given, plan.options().withThreads(1));
        for (int k = 0; k < certified.size(); k++) {
            results.put(answered.get(k), Documents.of(certified.get(k)).json());
        }
    }

    private static String refusal(Throwable failure) {
        return JsonText.of(Failures.result(null, failure), false);
    }
}
