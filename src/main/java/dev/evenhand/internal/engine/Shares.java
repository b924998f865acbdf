package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.algorithm.Budget;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.internal.exact.share.ShareSearch;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Options;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The searches for all agents' shares. Agents who are alike have one between them. */
final class Shares {
    private final Problem problem;
    private final Options options;
    private final Allocation start;
    private final List<OneShare> searches = new ArrayList<>();
    private final List<OneShare> byAgent = new ArrayList<>();

    Shares(Problem problem, Allocation feasible, Options options) {
        this.problem = problem;
        this.options = options;
        start = problem.isPersonal() ? Allocation.of(Allocation.emptyBundles(problem.agentCount())) : feasible;
        IdentityHashMap<long[], List<OneShare>> byRow = new IdentityHashMap<>();
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            int who = agent;
            List<OneShare> sameValues = byRow.computeIfAbsent(problem.row(agent), row -> new ArrayList<>());
            OneShare search = sameValues.stream()
                    .filter(other -> problem.areAlike(other.agent, who))
                    .findFirst()
                    .orElse(null);
            if (search == null) {
                search = new OneShare(agent);
                sameValues.add(search);
                searches.add(search);
            }
            byAgent.add(search);
        }
    }

    List<? extends Search> searches() {
        return searches;
    }

    List<ShareEvidence> evidence() {
        return byAgent.stream().map(OneShare::evidence).toList();
    }

    /** Sets itself up only when its turn comes, which on a large instance may be never. */
    private final class OneShare implements Search {
        final int agent;
        private @Nullable ShareSearch search;

        OneShare(int agent) {
            this.agent = agent;
        }

        ShareEvidence evidence() {
            return search != null
                    ? search.evidence()
                    : new ShareEvidence(
                            start.worst(problem, agent), problem.total(agent) / problem.agentCount(), start, true);
        }

        @Override
        public boolean isFinished() {
            return search != null && search.isFinished();
        }

        @Override
        public void advance(Budget budget) {
            if (search == null) {
                search = new ShareSearch(problem.agentNames().get(agent), problem.shareProblem(agent), start, options);
            }
            if (!search.isFinished()) {
                search.advance(budget);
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
