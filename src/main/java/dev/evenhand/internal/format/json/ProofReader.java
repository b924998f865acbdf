package dev.evenhand.internal.format.json;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.proof.Subject;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Reads a proof, and refuses one whose names, lengths or numbers do not fit the instance. It may end in {@link OutOfTime}. */
public final class ProofReader {
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]++");

    /** Enough for the product of all agents' values. Parsing takes quadratic time. */
    private static final int MOST_DIGITS = 200_000;

    private static final int MOST_BITS = 100_000;
    /** So that all agents' weights add up within a long. */
    private static final long HEAVIEST = 1L << 40;

    private static final long MOST_THRESHOLDS = 10_000_000;

    private final Problem problem;
    private final Clock clock;

    public ProofReader(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
    }

    public Proof read(Json proof) {
        proof.allowing("shareOf", "keeping", "goal", "steps");
        Claim claim = new Claim(subject(proof), goal(proof.get("goal")));
        int quotas = problem.quotas().isEmpty()
                ? 0
                : claim.subject().within(problem).quotas().size();
        return new Proof(claim, proof.get("steps").list(step -> step(step, claim.goal(), quotas)));
    }

    private Subject subject(Json proof) {
        Json keeping = proof.get("keeping");
        if (proof.get("shareOf").isPresent()) {
            if (keeping.isPresent()) {
                throw proof.error("it has both shareOf and keeping. Give one of them.");
            }
            return new Subject.Share(problem.firstAlike()[agent(proof.get("shareOf"))]);
        }
        if (!keeping.isPresent()) {
            return Subject.WHOLE;
        }
        int restrictions = problem.limits().restrictions().size();
        return new Subject.Keeping(keeping.list(place -> place(place, restrictions, "restriction")).stream()
                .distinct()
                .sorted()
                .toList());
    }

    private Goal goal(Json goal) {
        goal.allowing("envy", "floors", "levels", "sum", "product");
        Json envy = goal.get("envy");
        Notion notion = !envy.isPresent()
                ? null
                : Arrays.stream(Notion.values())
                        .filter(each -> each.field().equals(envy.text()))
                        .findFirst()
                        .orElseThrow(() -> envy.expected("ef1, efx or ef"));
        List<Json> levels = goal.get("levels").isPresent() ? goal.get("levels").list(Function.identity()) : List.of();
        Maxima.check("thresholds in " + goal.place(), (long) levels.size() * problem.agentCount(), MOST_THRESHOLDS);
        if (goal.get("sum").isPresent() && goal.get("product").isPresent()) {
            throw goal.error("it has both a sum and a product. Give one of them.");
        }
        Goal.Target target = goal.get("sum").isPresent()
                ? new Goal.Target(Goal.Total.SUM, whole(goal.get("sum")))
                : goal.get("product").isPresent()
                        ? new Goal.Target(Goal.Total.PRODUCT, whole(goal.get("product")))
                        : Goal.Target.NONE;
        return new Goal(
                new Demands(notion, byAgent(goal.get("floors"), this::value)),
                levels.stream().map(this::level).toList(),
                target);
    }

    private Goal.Level level(Json level) {
        level.allowing("thresholds", "weights", "most");
        return new Goal.Level(
                byAgent(level.get("thresholds"), this::value),
                byAgent(level.get("weights"), weight -> weight.isPresent() ? within(weight, 0, HEAVIEST) : 1),
                within(level.get("most"), 0, Values.LARGEST_SUM));
    }

    private long[] byAgent(Json numbers, ToLongFunction<Json> each) {
        if (numbers.isList()) {
            return sized(numbers, problem.agentCount(), "agent").stream()
                    .mapToLong(each)
                    .toArray();
        }
        long[] same = new long[problem.agentCount()];
        Arrays.fill(same, each.applyAsLong(numbers));
        return same;
    }

    private Step step(Json step, Goal goal, int quotas) {
        clock.abortIfLate();
        return switch (step.get("step").text()) {
            case "holds" ->
                new Step.Holds(
                        indices(
                                step.allowing("step", "agents", "goods", "copies")
                                        .get("agents"),
                                problem.agentNames()),
                        indices(step.get("goods"), problem.goodNames()),
                        step.get("copies").isPresent() ? (int) within(step.get("copies"), 1, Maxima.COPIES) : 1);
            case "reaches" ->
                new Step.Reaches(
                        agent(step.allowing("step", "agent", "value").get("agent")),
                        within(step.get("value"), Goal.NO_FLOOR, -Goal.NO_FLOOR));
            case "opens" -> new Step.Opens(place(step.allowing("step", "quota").get("quota"), quotas, "quota"));
            case "prices" ->
                new Step.Prices(
                        step.allowing("step", "bits", "prices", "tolls", "fines")
                                        .get("bits")
                                        .isPresent()
                                ? (int) within(step.get("bits"), 0, MOST_BITS)
                                : 0,
                        amounts(step.get("prices"), problem.goodCount(), "good"),
                        amounts(step.get("tolls"), quotas, "quota"),
                        amounts(step.get("fines"), goal.levels().size(), "level"));
            case "exhaust" -> {
                step.allowing("step");
                yield new Step.Exhaust();
            }
            default -> throw step.get("step").expected("holds, reaches, opens, prices or exhaust");
        };
    }

    private int agent(Json name) {
        return problem.agentNames().indexOf(name.name(), name.place());
    }

    private static int[] indices(Json list, Names names) {
        if (list.names().isEmpty()) {
            throw list.error("it is empty. Give at least one name.");
        }
        return list.names().stream()
                .mapToInt(name -> names.indexOf(name, list.place()))
                .toArray();
    }

    private List<BigInteger> amounts(Json list, int count, String each) {
        return list.isPresent()
                ? sized(list, count, each).stream().map(this::whole).toList()
                : Collections.nCopies(count, BigInteger.ZERO);
    }

    private static List<Json> sized(Json list, int count, String each) {
        List<Json> items = list.list(Function.identity());
        if (items.size() != count) {
            throw list.error("found " + Words.count(items.size(), "number") + ". Give " + count + ", one for each "
                    + each + ".");
        }
        return items;
    }

    private int place(Json number, int count, String noun) {
        if (count == 0) {
            throw number.error("there is no " + noun + " for it to name.");
        }
        return (int) within(number, 0, count - 1L);
    }

    private long value(Json number) {
        return number.isPresent() ? within(number, Goal.NO_FLOOR, -Goal.NO_FLOOR) : Goal.NO_FLOOR;
    }

    private long within(Json number, long least, long most) {
        BigInteger whole = whole(number);
        if (whole.compareTo(BigInteger.valueOf(least)) < 0 || whole.compareTo(BigInteger.valueOf(most)) > 0) {
            throw number.expected("a whole number from " + least + " to " + most);
        }
        return whole.longValueExact();
    }

    private BigInteger whole(Json number) {
        if (!(number.value() instanceof String digits)) {
            return number.value() instanceof BigDecimal plain && plain.scale() == 0
                    ? plain.unscaledValue()
                    : number.whole();
        }
        if (digits.length() > MOST_DIGITS || !WHOLE.matcher(digits).matches()) {
            throw number.expected("a whole number of at most " + MOST_DIGITS + " digits");
        }
        clock.abortIfLate();
        return new BigInteger(digits);
    }
}
