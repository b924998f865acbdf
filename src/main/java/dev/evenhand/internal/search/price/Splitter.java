package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Goal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Chooses the question that does most to spoil the present mix. */
final class Splitter {
    /** So that a good of no value still counts. */
    private static final double LEAST_WEIGHT = 0.05;

    /** A whole holding that is not yet decided is asked about only if nothing is fractional. */
    private static final double IF_WHOLE = 1e-6;

    /** A team's holdings say little about its members', so those who stand alone go first. */
    private static final double IN_A_TEAM = 0.02;

    /** Asking whether an agent reaches a level counts as much as asking about a good that is this part of their value. */
    private static final double VALUE_WEIGHT = 0.3;

    private final Market market;
    private final Branch branch;
    private final Pseudocosts costs;
    private final double[] holdings;
    private double highest;
    private Supplier<Optional<Split>> chosen = Optional::empty;

    private Splitter(Market market, Branch branch, Pseudocosts costs) {
        this.costs = costs;
        this.market = market;
        this.branch = branch;
        holdings = new double[market.goods];
    }

    /** Empty if every bundle is decided. */
    static Optional<Split> choose(Market market, Branch branch, Master master, Pseudocosts costs) {
        Optional<Master.Gap> gap = master.gaps()
                .max(Comparator.comparingDouble(each -> costs.promise(Pseudocosts.QUOTA, each.quota(), each.part())));
        if (gap.isPresent()) {
            return Optional.of(new Split.Opens(gap.get().quota(), gap.get().part()));
        }
        Splitter splitter = new Splitter(market, branch, costs);
        Map<Integer, List<Master.Portion>> mixes = master.mix().stream()
                .collect(Collectors.groupingBy(portion -> portion.offer().agent()));
        for (int[] team : master.teams()) {
            splitter.consider(team, mixes.getOrDefault(team[0], List.of()));
        }
        return splitter.chosen.get().or(() -> splitter.anyOpen(master.teams()));
    }

    private void consider(int[] team, List<Master.Portion> mix) {
        int agent = team[0];
        double utility = 1;
        for (Master.Portion portion : mix) {
            utility += Math.abs(portion.offer().utility()) * portion.level() / team.length;
            for (int good : portion.offer().goods()) {
                holdings[good] += portion.level();
            }
        }
        for (Master.Portion portion : mix) {
            for (int good : portion.offer().goods()) {
                double held = holdings[good];
                double weight = LEAST_WEIGHT + Math.min(1, Math.abs(market.problem.value(agent, good)) / utility);
                double merit = weight
                        * (team.length > 1
                                ? (doubt(portion.level()) > IF_WHOLE ? IN_A_TEAM : IF_WHOLE)
                                : doubt(held) > IF_WHOLE && !market.isScoreless()
                                        ? costs.promise(agent, good, held % 1)
                                        : doubt(held));
                if (branch.isOpen(agent, good)
                        && held > branch.least[agent][good] * team.length + Master.NOISE
                        && merit > highest) {
                    highest = merit;
                    chosen = () -> holds(team, good, held / team.length);
                }
            }
        }
        mix.forEach(portion -> Arrays.stream(portion.offer().goods()).forEach(good -> holdings[good] = 0));
        if (team.length == 1) {
            considerLevels(agent, mix);
        }
    }

    private void considerLevels(int agent, List<Master.Portion> mix) {
        for (Goal.Level level : market.goal.levels()) {
            long threshold = level.thresholds()[agent];
            double reaching = mix.stream()
                    .filter(portion -> portion.offer().utility() >= threshold)
                    .mapToDouble(Master.Portion::level)
                    .sum();
            double merit = VALUE_WEIGHT * doubt(reaching);
            if (doubt(reaching) > IF_WHOLE
                    && merit > highest
                    && threshold > branch.floor[agent]
                    && threshold <= branch.cap[agent]) {
                highest = merit;
                chosen = () -> Optional.of(new Split.Reaches(agent, threshold));
            }
        }
    }

    private double doubt(double level) {
        double fraction = Math.abs(level - Math.rint(level));
        return fraction <= Master.NOISE ? IF_WHOLE : fraction;
    }

    private Optional<Split> holds(int[] team, int good, double held) {
        int wished = (int) Math.ceil(held - Master.NOISE);
        int agent = team[0];
        int count = Math.max(branch.least[agent][good] + 1, Math.min(branch.most[agent][good], wished));
        return Optional.of(new Split.Holds(
                team, team.length > 1 ? new int[] {good} : branch.twinsOf(good), count, held - count + 1));
    }

    private Optional<Split> anyOpen(List<int[]> teams) {
        for (int[] team : teams) {
            for (int good = 0; good < market.goods; good++) {
                if (branch.isOpen(team[0], good)) {
                    return holds(team, good, 0);
                }
            }
        }
        return Optional.empty();
    }
}
