package dev.evenhand.internal.check;

import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds every limit that an allocation breaks. */
public final class Limits {
    private final Problem problem;
    private final List<Breach> breaches = new ArrayList<>();

    private final Clock clock;

    private Limits(Problem problem, Clock clock) {
        this.clock = clock;
        this.problem = problem;
    }

    public static Verdict areMet(Problem problem, Allocation allocation, Clock clock) {
        try {
            return allocation.size() == problem.agentCount()
                            && broken(problem, allocation, clock).isEmpty()
                    ? Verdict.YES
                    : Verdict.NO;
        } catch (OutOfTime e) {
            return Verdict.UNKNOWN;
        }
    }

    /** Takes linear time but for a matroid's ranks, which may end in {@link OutOfTime}. */
    public static List<Breach> broken(Problem problem, Allocation allocation, Clock clock) {
        Limits limits = new Limits(problem, clock);
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            limits.checkGoods(agent, allocation.bundle(agent));
            limits.checkCategories(agent, allocation.bundle(agent));
            limits.checkMatroid(agent, allocation.bundle(agent));
        }
        limits.checkSupply(allocation.unplaced(problem));
        return limits.breaches;
    }

    private void checkGoods(int agent, int[] bundle) {
        for (int from = 0, to = 0; from < bundle.length; from = to) {
            int good = bundle[from];
            while (to < bundle.length && bundle[to] == good) {
                to++;
            }
            int allowed = problem.constraints().copiesPerAgent()[good];
            if (problem.isForbidden(agent, good)) {
                add(
                        "forbidden",
                        agent,
                        good(good),
                        to - from,
                        0,
                        "holds " + good(good) + ", which is forbidden to them");
            } else if (to - from > allowed) {
                add(
                        "copiesPerAgent",
                        agent,
                        good(good),
                        to - from,
                        allowed,
                        "holds " + Words.count(to - from, "copy") + " of " + good(good) + ", but may hold " + allowed);
            }
        }
        BitSet required = problem.constraints().required().get(agent);
        for (int good = required.nextSetBit(0); good >= 0; good = required.nextSetBit(good + 1)) {
            if (Arrays.binarySearch(bundle, good) < 0) {
                add("required", agent, good(good), 0, 1, "must hold " + good(good) + ", and does not");
            }
        }
    }

    private void checkCategories(int agent, int[] bundle) {
        int[] held = new int[problem.categories().size()];
        for (int from = 0, to = 0; from < bundle.length; from = to) {
            while (to < bundle.length && bundle[to] == bundle[from]) {
                to++;
            }
            for (int category : problem.categoriesOf(bundle[from])) {
                held[category] += to - from;
            }
        }
        for (int c = 0; c < held.length; c++) {
            Category category = problem.categories().get(c);
            boolean over = held[c] > category.max()[agent];
            if (over || held[c] < category.min()[agent]) {
                String limit = over ? "max" : "min";
                int allowed = over ? category.max()[agent] : category.min()[agent];
                add(
                        limit,
                        agent,
                        category.name(),
                        held[c],
                        allowed,
                        "holds " + held[c] + " of " + category.name() + ", but the " + limit + " is " + allowed);
            }
        }
    }

    private void checkMatroid(int agent, int[] bundle) {
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null && !matroid.isIndependent(bundle, clock)) {
            int[] bound = Arrays.stream(bundle).filter(matroid::mentions).toArray();
            int rank = matroid.rank(matroid.mentioned(bundle), clock);
            add(
                    "matroid",
                    agent,
                    matroid.kind(),
                    bound.length,
                    rank,
                    "holds " + Words.list(problem.goodNames().of(bound)) + ", of which the " + matroid.kind()
                            + " matroid allows " + rank + " together");
        }
    }

    private void checkSupply(int[] unplaced) {
        for (int good = 0; good < unplaced.length; good++) {
            if (unplaced[good] < 0 || (unplaced[good] > 0 && !problem.leftovers())) {
                int copies = problem.copies(good);
                int given = copies - unplaced[good];
                String message = good(good) + " is given out " + Words.count(given, "time") + ", but has "
                        + Words.count(copies, "copy") + (given < copies ? " and leftovers are not allowed" : "");
                breaches.add(new Breach(
                        given < copies ? "leftovers" : "copies", null, good(good), given, copies, message + "."));
            }
        }
    }

    private String good(int good) {
        return problem.goodNames().get(good);
    }

    private void add(String limit, int agent, String subject, int found, int allowed, String predicate) {
        String name = problem.agentNames().get(agent);
        breaches.add(new Breach(limit, name, subject, found, allowed, name + " " + predicate + "."));
    }
}
