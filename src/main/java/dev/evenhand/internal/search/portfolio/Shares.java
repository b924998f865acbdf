package dev.evenhand.internal.search.portfolio;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The searches for all agents' shares. Agents who are alike have one between them. */
public final class Shares {
    /** Valuing a split for every agent is allowed past the overtime if it takes no more additions than this. */
    private static final long MOST_VALUED_LATE = 200_000_000;

    private final Problem problem;
    private final Options options;
    private final Allocation start;
    private final long placedKinds;
    private final List<OneShare> searches = new ArrayList<>();
    private final List<OneShare> byAgent = new ArrayList<>();

    private final Clock call;

    public Shares(Starts starts) {
        call = starts.clock();
        problem = starts.problem();
        // A share that is required is needed exactly.
        options = Demands.needShares(starts.options().requirements())
                ? starts.options().withGap(0)
                : starts.options();
        start = MaximinShare.anySplit(problem, starts.feasible());
        placedKinds =
                IntStream.range(0, start.size()).mapToLong(start::distinctGoods).sum();
        for (int first : problem.firstAlike()) {
            if (first == byAgent.size()) {
                searches.add(new OneShare(first));
            }
            byAgent.add(first == byAgent.size() ? searches.get(searches.size() - 1) : byAgent.get(first));
        }
    }

    public List<? extends Search> searches() {
        return searches;
    }

    /**
     * Settles the MMS ratios of allocations with these values, by the shares of those alone who may be the worst off. It
     * must not run beside the {@link #searches}.
     */
    public Search forRatios(List<long[]> utilities) {
        return new Search() {
            private Optional<OneShare> next() {
                return utilities.stream()
                        .flatMap(values -> worstOff(values).stream())
                        .filter(share -> !share.isFinished())
                        .min(Comparator.comparingInt(share -> share.rounds));
            }

            @Override
            public boolean isFinished() {
                return next().isEmpty();
            }

            @Override
            public void advance(Clock clock) {
                next().ifPresent(share -> {
                    if (share.search == null) {
                        share.setUp();
                    } else {
                        share.advance(clock);
                    }
                });
            }

            @Override
            public double gap() {
                return 1;
            }

            @Override
            public String describe() {
                return "the shares of the worst off";
            }
        };
    }

    /** By the upper bounds. It only guides, so doubles will do. */
    private Optional<OneShare> worstOff(long[] utilities) {
        return IntStream.range(0, utilities.length)
                .filter(agent -> byAgent.get(agent).upper().signum() != 0)
                .boxed()
                .min(Comparator.comparingDouble(agent -> utilities[agent]
                        / Math.abs(byAgent.get(agent).upper().approximately())
                        / problem.entitlements().of(agent)))
                .map(byAgent::get);
    }

    /** One per agent, or none if the time does not even suffice to value a split for each. */
    public List<ShareEvidence> evidence() {
        Map<OneShare, ShareEvidence> known = new HashMap<>();
        try {
            return IntStream.range(0, byAgent.size())
                    .mapToObj(agent -> known.computeIfAbsent(byAgent.get(agent), OneShare::evidence)
                            .times(problem.entitlements().of(agent)))
                    .toList();
        } catch (OutOfTime e) {
            return List.of();
        }
    }

    /** The share for a unit of entitlement. It sets itself up only when its turn comes, which on a large instance may be never. */
    private final class OneShare implements Search {
        final int agent;
        private @Nullable ShareSearch search;
        private @Nullable Fraction proportional;
        private int rounds;

        OneShare(int agent) {
            this.agent = agent;
        }

        Fraction upper() {
            if (search != null) {
                return search.upper();
            }
            proportional = proportional == null ? perUnit(MaximinShare.plainBound(problem, agent)) : proportional;
            return proportional;
        }

        private Fraction perUnit(Fraction share) {
            return share.over(Fraction.of(problem.entitlements().of(agent)));
        }

        ShareSearch setUp() {
            if (search == null) {
                search = new ShareSearch(agent, MaximinShare.problem(problem, agent), start, options, call);
            }
            return search;
        }

        ShareEvidence evidence() {
            if (search == null && placedKinds * (long) searches.size() > MOST_VALUED_LATE) {
                call.abortIfLate();
            }
            return search != null
                    ? search.evidence()
                    : new ShareEvidence(perUnit(MaximinShare.secured(problem, agent, start)), upper(), start, true);
        }

        @Override
        public boolean isFinished() {
            return search != null && search.isFinished();
        }

        @Override
        public void advance(Clock clock) {
            rounds++;
            if (!setUp().isFinished()) {
                setUp().advance(clock);
            }
        }

        @Override
        public double gap() {
            return requireNonNull(search).gap();
        }

        @Override
        public String describe() {
            return requireNonNull(search).describe();
        }
    }
}
