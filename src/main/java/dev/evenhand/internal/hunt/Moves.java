package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Hunt;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one run of annealing. Runs differ in style, as no one suits all rules: bounds are mostly met with few
 * goods, with ties among small numbers, or where each agent can split the goods into bundles of just the same value.
 */
final class Moves {
    private static final int[] SMALL_TOPS = {4, 12, 40};
    private static final int ONE_IN_TO_RECATEGORISE = 12;

    /** What a step does to one agent's values. */
    private enum Step {
        REDRAW,
        NUDGE,
        STRETCH,
        TIE,
        CLEAR,
        TRANSFER,
        SWAP,
        IMITATE
    }

    private static final List<Step> STEPS = List.of(
            Step.REDRAW,
            Step.NUDGE,
            Step.STRETCH,
            Step.STRETCH,
            Step.STRETCH,
            Step.TIE,
            Step.TIE,
            Step.CLEAR,
            Step.TRANSFER,
            Step.TRANSFER,
            Step.SWAP,
            Step.IMITATE);

    private final Hunt hunt;
    private final SplittableRandom random;
    private final long top;

    /** The goods from this one on are worth nothing. */
    private final int used;

    private final boolean reshapes;

    /** For each agent, the bundle that each good is in, if those are kept level. */
    private final int @Nullable [][] splits;

    Moves(Hunt hunt, Problem start, SplittableRandom random) {
        this.hunt = hunt;
        this.random = random;
        int agents = start.agentCount();
        int goods = start.goodCount();
        top = hunt.hasPoints() || random.nextInt(3) > 0
                ? hunt.largestValue()
                : Math.min(hunt.largestValue(), SMALL_TOPS[random.nextInt(SMALL_TOPS.length)]);
        used = goods <= 2 * agents || random.nextBoolean() ? goods : random.nextInt(2 * agents - 1, goods);
        reshapes = !start.categories().isEmpty() && Variants.isReshapable(start);
        splits = used > agents && !hunt.hasIdenticalValues() && !hunt.hasPoints() && random.nextInt(4) == 0
                ? Stream.generate(() -> split(agents)).limit(agents).toArray(int[][]::new)
                : null;
    }

    private int[] split(int agents) {
        int[] bundles = IntStream.range(0, used).map(good -> good % agents).toArray();
        Order.shuffle(bundles, random);
        return bundles;
    }

    /** The start's values, brought into this run's style. */
    Problem first(Problem start) {
        return Variants.withAmounts(start, agent -> {
            long[] row = Variants.amounts(start, hunt.hasIdenticalValues() ? 0 : agent);
            long most = Math.max(1, Arrays.stream(row).max().orElse(1));
            Arrays.setAll(row, good -> good < used ? Math.round((double) row[good] * (double) top / (double) most) : 0);
            return splits != null
                    ? levelled(row, splits[agent])
                    : hunt.hasPoints() ? Variants.withTotal(row, top) : row;
        });
    }

    private long[] levelled(long[] row, int[] bundles) {
        for (int bundle : Arrays.stream(bundles).distinct().toArray()) {
            int[] goods = IntStream.range(0, used)
                    .filter(good -> bundles[good] == bundle)
                    .toArray();
            long[] level = Variants.withTotal(
                    Arrays.stream(goods).mapToLong(good -> row[good]).toArray(), top);
            IntStream.range(0, goods.length).forEach(k -> row[goods[k]] = level[k]);
        }
        return row;
    }

    Problem next(Problem problem) {
        if (reshapes && random.nextInt(ONE_IN_TO_RECATEGORISE) == 0) {
            return Variants.recategorised(problem, random);
        }
        int agent = random.nextInt(problem.agentCount());
        long[] row = Variants.amounts(problem, agent);
        int good = random.nextInt(used);
        if (splits != null) {
            int[] bundles = splits[agent];
            int[] mates = IntStream.range(0, used)
                    .filter(other -> bundles[other] == bundles[good])
                    .toArray();
            transfer(row, good, mates[random.nextInt(mates.length)]);
        } else {
            change(row, good, problem);
        }
        return Variants.withRow(
                problem, agent, hunt.hasPoints() ? Variants.withTotal(row, top) : row, hunt.hasIdenticalValues());
    }

    private void change(long[] row, int good, Problem problem) {
        int other = random.nextInt(used);
        switch (STEPS.get(random.nextInt(STEPS.size()))) {
            case REDRAW -> row[good] = random.nextLong(top + 1);
            case NUDGE -> row[good] += random.nextBoolean() ? 1 : -1;
            case STRETCH -> row[good] += (random.nextBoolean() ? 1 : -1) * stride();
            case TIE -> row[good] = row[other] + random.nextInt(3) - 1;
            case CLEAR -> row[good] = 0;
            case TRANSFER -> transfer(row, good, other);
            case SWAP -> {
                long kept = row[good];
                row[good] = row[other];
                row[other] = kept;
            }
            case IMITATE -> row[good] = Math.abs(problem.value(random.nextInt(problem.agentCount()), good));
        }
        row[good] = Math.max(0, Math.min(top, row[good]));
    }

    private void transfer(long[] row, int from, int to) {
        long amount = Math.min(stride(), Math.min(row[from], top - row[to]));
        row[from] -= amount;
        row[to] += amount;
    }

    /** Every order of size is as likely. */
    private long stride() {
        return Math.round(Math.pow((double) top, random.nextDouble()));
    }
}
