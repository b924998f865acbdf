package dev.evenhand.internal.study;

import static java.util.stream.Collectors.joining;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.front.Program;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One instance of a study, with the lines that go with it from the user's own allocations. */
record Trial(
        StudyPlan plan,
        long index,
        Lines.Line instance,
        List<Lines.Line> allocations,
        Map<String, Program> programs,
        Earlier.Known earlier)
        implements Callable<String> {
    private static final Pattern SECONDS = Pattern.compile(",\"seconds\":([0-9.]+)(?=}$|,\"(?:proofs|unproved)\":)");

    /** One line for each label. */
    @Override
    public String call() {
        Map<String, String> lines = new HashMap<>(earlier.kept());
        try {
            run(TextFile.within("line " + instance.number(), () -> Evenhand.parse(instance.text())), lines);
        } catch (RuntimeException | StackOverflowError e) {
            plan.labels().forEach(label -> lines.putIfAbsent(label, line(label, refusal(e))));
        }
        return plan.labels().stream().map(lines::get).collect(joining());
    }

    /** The result's fields, after the two that place it in the study. */
    private String line(String label, String result) {
        String place = JsonText.of(JsonText.object("index", index, "label", label), false);
        return place.substring(0, place.length() - 1) + "," + result.substring(1) + "\n";
    }

    private void run(Instance parsed, Map<String, String> lines) {
        List<Rule> rules = new ArrayList<>();
        List<Map<String, List<String>>> given = new ArrayList<>();
        List<String> answered = new ArrayList<>();
        Map<String, Duration> times = new HashMap<>();
        List<String> labels = plan.labels();
        for (int k = 0; k < labels.size(); k++) {
            String label = labels.get(k);
            if (lines.containsKey(label)) {
                continue;
            }
            try {
                if (k < plan.rules().size()) {
                    rules.add(applicable(plan.rules().get(k), parsed));
                } else if (programs.containsKey(label)) {
                    Program.Reply reply = programs.get(label).ask(parsed);
                    given.add(reply.allocation());
                    times.put(label, reply.time());
                } else {
                    Lines.Line line = allocations.get(k - plan.rules().size());
                    given.add(TextFile.within(
                            label + ", line " + line.number(),
                            () -> Evenhand.readAllocation(parsed, Documents.stream(line.text()), ".json")));
                }
                answered.add(label);
            } catch (InvalidInputException e) {
                lines.put(label, line(label, refusal(e)));
            }
        }
        List<Result> certified = certify(parsed, rules, given);
        for (int k = 0; k < certified.size(); k++) {
            lines.put(
                    answered.get(k),
                    line(answered.get(k), timed(Documents.of(certified.get(k)).json(), times.get(answered.get(k)))));
        }
    }

    private static Rule applicable(Rule rule, Instance instance) {
        Evenhand.describe(rule).refusal(instance).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        return rule;
    }

    private List<Result> certify(Instance parsed, List<Rule> rules, List<Map<String, List<String>>> given) {
        Options options = plan.options().withThreads(1);
        return earlier.certified()
                .filter(unused -> rules.isEmpty())
                .map(known -> Evenhand.certifyAgain(parsed, given, known, options))
                .orElseGet(() -> Evenhand.certifyAll(parsed, rules, given, options));
    }

    /** Only proofs follow a result's own seconds, and they hold no names as keys. */
    private static String timed(String result, @Nullable Duration time) {
        if (time == null) {
            return result;
        }
        MatchResult seconds = SECONDS.matcher(result)
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return result.substring(0, seconds.start(1))
                + BigDecimal.valueOf(time.toNanos() / 1000, 6).toPlainString()
                + result.substring(seconds.end(1));
    }

    private static String refusal(Throwable failure) {
        return JsonText.of(Failures.result(null, failure), false);
    }
}
