package dev.evenhand.internal.report.words;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A division among many people, in a few figures. */
public final class Spread {
    /** With more agents than this, a result is summed up, and not told person by person. */
    public static final int MOST_TOLD_SINGLY = 12;

    private static final int WORST_OFF = 5;
    private static final int MOST_LOADS = 6;
    private static final List<String> CHOICES = List.of(
            "their first choice",
            "their second choice",
            "their third choice",
            "a later choice",
            "nothing that they value",
            "no choice, having given no values");

    /** How many agents have something in common. */
    public record Group(String label, long count) {}

    /** How one agent fares, as a part from 0 to 1 and in figures. */
    public record Standing(String name, double part, String figures) {}

    private final Problem problem;
    private final Allocation allocation;
    private final Vocabulary words;

    public Spread(Problem problem, Allocation allocation) {
        this.problem = problem;
        this.allocation = allocation;
        words = Vocabulary.of(problem);
    }

    public static boolean isLarge(Problem problem) {
        return problem.agentCount() > MOST_TOLD_SINGLY;
    }

    private IntStream agents() {
        return IntStream.range(0, problem.agentCount());
    }

    /** By how many goods they hold, in ranges if the loads are many. */
    public List<Group> loads() {
        IntSummaryStatistics range =
                agents().map(agent -> allocation.bundle(agent).length).summaryStatistics();
        int step = (range.getMax() - range.getMin()) / MOST_LOADS + 1;
        Map<Integer, Long> counts = agents().mapToObj(
                        agent -> range.getMin() + (allocation.bundle(agent).length - range.getMin()) / step * step)
                .collect(Collectors.groupingBy(from -> from, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(load -> new Group(
                        step == 1
                                ? Words.count(load.getKey(), words.item())
                                : load.getKey() + " to " + (load.getKey() + step - 1) + " " + words.item() + "s",
                        load.getValue()))
                .toList();
    }

    /** By the best that they hold. Goods that an agent values alike are the same choice. Chores are nobody's choice. */
    public List<Group> choices() {
        long[] counts = new long[CHOICES.size()];
        agents().filter(agent -> !problem.hasChores()).forEach(agent -> counts[choiceOf(agent)]++);
        return IntStream.range(0, counts.length)
                .filter(k -> counts[k] > 0)
                .mapToObj(k -> new Group(CHOICES.get(k), counts[k]))
                .toList();
    }

    private int choiceOf(int agent) {
        long best = Arrays.stream(allocation.bundle(agent))
                .mapToLong(good -> problem.value(agent, good))
                .max()
                .orElse(0);
        int later = CHOICES.indexOf("a later choice");
        if (problem.total(agent) == 0) {
            return later + 2;
        }
        return best == 0
                ? later + 1
                : (int) IntStream.range(0, problem.goodCount())
                        .filter(good -> problem.cap(agent, good) > 0)
                        .mapToLong(good -> problem.value(agent, good))
                        .filter(value -> value > best)
                        .distinct()
                        .limit(later)
                        .count();
    }

    /** What an agent's value is held against: as many of the goods that they like best, or all chores. So nobody's unit matters. */
    private long yardstickOf(int agent) {
        return problem.hasChores()
                ? problem.total(agent)
                : -IntStream.range(0, problem.goodCount())
                        .boxed()
                        .flatMapToLong(good -> LongStream.generate(() -> -problem.value(agent, good))
                                .limit(Math.min(problem.cap(agent, good), allocation.bundle(agent).length + 1L)))
                        .sorted()
                        .limit(Math.max(1, allocation.bundle(agent).length))
                        .sum();
    }

    /** An agent who values nothing is not badly off. */
    public List<Standing> worstOff() {
        return agents().mapToObj(agent -> {
                    long own = problem.value(agent, allocation.bundle(agent));
                    long yardstick = yardstickOf(agent);
                    return new Standing(
                            problem.agentNames().get(agent),
                            yardstick == 0 ? Double.NaN : Math.min(1, (double) own / (double) yardstick),
                            Figures.rounded(problem, own) + " of " + Figures.rounded(problem, yardstick));
                })
                .filter(standing -> problem.hasChores() ? standing.part > 0 : standing.part < 1)
                .sorted(Comparator.comparingDouble(standing -> problem.hasChores() ? -standing.part : standing.part))
                .limit(WORST_OFF)
                .toList();
    }

    /** Follows "worst off". */
    public String yardstick() {
        return words.either(
                "in points, against the most that so many items could give them",
                "against the cost of all chores to them");
    }

    /** Only all are 100%, and only none are 0%. */
    public String percent(Group group) {
        long percent = Math.round(100.0 * group.count / problem.agentCount());
        return group.count == problem.agentCount() ? "100%" : percent == 0 ? "under 1%" : Math.min(99, percent) + "%";
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<Group> choices = choices();
        List<Group> loads = loads();
        if (!choices.isEmpty()) {
            boolean several = agents().anyMatch(agent -> allocation.bundle(agent).length > 1);
            sentences.add(Words.capital((several ? "counting each person's best item, " : "")
                            + Words.list(choices.stream()
                                    .map(group -> percent(group) + " got " + group.label)
                                    .toList()))
                    + ".");
        }
        sentences.add(
                loads.size() == 1
                        ? "Everyone has " + loads.get(0).label + "."
                        : "Loads: "
                                + Words.list(loads.stream()
                                        .map(group -> group.count + " with " + group.label)
                                        .toList())
                                + ".");
        List<Standing> worst = worstOff();
        if (!worst.isEmpty()) {
            sentences.add("Worst off, " + yardstick() + ": "
                    + Words.list(worst.stream()
                            .map(standing -> standing.name + " (" + standing.figures + ")")
                            .toList()) + ".");
        }
        return sentences;
    }
}
