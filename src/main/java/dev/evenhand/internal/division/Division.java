package dev.evenhand.internal.division;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;

/** All bundles and the unplaced copies while they change, with a journal for undoing. */
public final class Division {
    private final Problem problem;
    private final Bundle[] bundles;
    private final int[] unplaced;
    private final QuotaCounts quotas;
    /** Pairs of agent and good; the good's complement for a removal. */
    private final IntArrayList journal = new IntArrayList();

    public Division(Problem problem, Clock clock) {
        this.problem = problem;
        bundles = new Bundle[problem.agentCount()];
        Arrays.setAll(bundles, agent -> new Bundle(problem, agent, clock));
        unplaced = problem.limits().supply().copies().clone();
        quotas = new QuotaCounts(problem.limits().quotas());
    }

    public Division(Problem problem, Allocation start, Clock clock) {
        this(problem, clock);
        for (int agent = 0; agent < bundles.length; agent++) {
            clock.abortIfLate();
            for (int good : start.bundle(agent)) {
                give(agent, good);
            }
        }
        commit();
    }

    public Problem problem() {
        return problem;
    }

    public Bundle bundle(int agent) {
        return bundles[agent];
    }

    public int unplaced(int good) {
        return unplaced[good];
    }

    public QuotaCounts quotas() {
        return quotas;
    }

    public void give(int agent, int good) {
        bundles[agent].add(good);
        unplaced[good]--;
        quotas.count(agent, good, 1);
        journal.add(agent, good);
    }

    public boolean tryGive(int agent, int good) {
        boolean possible = unplaced[good] > 0 && bundles[agent].canAdd(good) && quotas.hasRoom(agent, good);
        if (possible) {
            give(agent, good);
        }
        return possible;
    }

    public void takeBack(int agent, int good) {
        bundles[agent].remove(good);
        unplaced[good]++;
        quotas.count(agent, good, -1);
        journal.add(agent, ~good);
    }

    public int mark() {
        return journal.size();
    }

    public void undoTo(int mark) {
        while (journal.size() > mark) {
            int good = journal.get(journal.size() - 1);
            int agent = journal.get(journal.size() - 2);
            if (good < 0) {
                give(agent, ~good);
            } else {
                takeBack(agent, good);
            }
            journal.elementsCount -= 4;
        }
    }

    /** Forgets the journal. */
    public void commit() {
        journal.elementsCount = 0;
    }

    /** The agents, from the one who has least of value or of cost. */
    public int[] poorestFirst() {
        return Order.descending(Arrays.stream(bundles)
                .mapToLong(bundle -> -Math.abs(bundle.value()))
                .toArray());
    }

    /** Sorts them again, in linear time if few bundles have changed. */
    public void restorePoorestFirst(int[] agents) {
        for (int k = 1; k < agents.length; k++) {
            int agent = agents[k];
            long value = Math.abs(bundles[agent].value());
            int place = k;
            for (;
                    place > 0
                            && (Math.abs(bundles[agents[place - 1]].value()) > value
                                    || (Math.abs(bundles[agents[place - 1]].value()) == value
                                            && agents[place - 1] > agent));
                    place--) {
                agents[place] = agents[place - 1];
            }
            agents[place] = agent;
        }
    }

    public Allocation toAllocation() {
        return new Allocation(Arrays.stream(bundles).map(Bundle::toArray).toArray(int[][]::new));
    }
}
