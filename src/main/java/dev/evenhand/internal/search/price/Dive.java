package dev.evenhand.internal.search.price;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Looks for an allocation below a branch by giving out whole bundles, the likeliest first, with a few second thoughts.
 * It proves nothing. After Sadykov and others, "Primal Heuristics for Branch and Price" (2019).
 */
final class Dive {
    private static final int SECOND_THOUGHTS = 3;

    /** How much chance blurs the levels, so that dives differ. */
    private static final double BLUR = 0.2;

    private final Branch branch;
    private final Master master;
    private final long threshold;
    private final Predicate<List<Master.Portion>> isKept;
    private final SplittableRandom random;
    private final Clock clock;
    private final Set<Offer> tried = new HashSet<>();

    Dive(
            Branch branch,
            Master master,
            long threshold,
            Predicate<List<Master.Portion>> isKept,
            SplittableRandom random,
            Clock clock) {
        this.branch = branch;
        this.master = master;
        this.threshold = threshold;
        this.isKept = isKept;
        this.random = random;
        this.clock = clock;
    }

    /** Whether an allocation was kept. It leaves the branch as it was. */
    boolean run(Quote wider) {

        return descend(wider, SECOND_THOUGHTS);
    }

    private boolean descend(Quote wider, int thoughts) {
        branch.raiseFloorsByEnvy(clock);
        master.begin(wider, threshold, clock);
        if (!master.converge(threshold, false, clock) || master.quote().bound() < threshold) {
            return false;
        }
        List<Master.Portion> mix = master.mix();
        if (isKept.test(mix)) {
            return true;
        }
        Quote quote = master.quote();
        Optional<Master.Gap> gap = master.gaps()
                .max(Comparator.comparingDouble(each -> Math.abs(each.part() - 0.5) + BLUR * random.nextDouble()));
        if (gap.isPresent()) {
            boolean opens = gap.get().part() >= 0.5;
            return descendWith(gap.get(), opens, quote, thoughts)
                    || (thoughts > 0 && clock.isLeft() && descendWith(gap.get(), !opens, quote, thoughts - 1));
        }
        Map<Integer, int[]> teams = master.teams().stream().collect(Collectors.toMap(team -> team[0], team -> team));
        List<Master.Portion> choices = likeliest(mix, thoughts + 1);
        boolean found = false;
        for (int k = 0; k < choices.size() && !found && clock.isLeft(); k++) {
            Offer offer = choices.get(k).offer();
            int[] team = requireNonNull(teams.get(offer.agent()));
            int mark = branch.mark();
            for (int copy = 1;
                    copy <= Math.min(team.length, Math.max(1, choices.get(k).level() + Master.NOISE));
                    copy++) {
                branch.settle(team[team.length - copy], offer.goods());
                master.add(new Offer(team[team.length - copy], offer.goods(), offer.utility()));
            }
            found = descend(quote, thoughts - k);
            branch.undoTo(mark);
            tried.add(offer);
        }
        choices.forEach(choice -> tried.remove(choice.offer()));
        return found;
    }

    private boolean descendWith(Master.Gap gap, boolean opens, Quote quote, int thoughts) {
        int mark = branch.mark();
        new Split.Opens(gap.quota(), gap.part()).decide(branch, opens);
        boolean found = descend(quote, thoughts);
        branch.undoTo(mark);
        return found;
    }

    private List<Master.Portion> likeliest(List<Master.Portion> mix, int count) {
        long[] keys = mix.stream()
                .mapToLong(portion -> (long) ((portion.level() + BLUR * random.nextDouble()) / Master.NOISE))
                .toArray();
        return Arrays.stream(Order.descending(keys))
                .mapToObj(mix::get)
                .filter(portion -> Math.abs(portion.level() - Math.rint(portion.level())) > Master.NOISE
                        && !tried.contains(portion.offer()))
                .limit(count)
                .toList();
    }
}
