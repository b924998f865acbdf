package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.search.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The highest worst value, then the highest second worst, and so on for a number of places. */
final class LeximinAim implements Aim {
    private final AllocationModel base;
    private final Incumbent incumbent;
    private final Fraction divisor;
    private final int places;
    private int place;
    private IntVar level;

    LeximinAim(AllocationModel base, Incumbent incumbent, Ranking ranking, int places) {
        divisor = ranking.divisor(0);
        this.base = base;
        this.incumbent = incumbent;
        this.places = places;
        level = addLevel();
    }

    /** A value that all agents reach, but for as many as there are places before this one. */
    private IntVar addLevel() {
        long highest = sorted(base.problem::highest)[place];
        IntVar next = base.model.newIntVar(sorted(base.problem::lowest)[0], highest, "worst" + (place + 1));
        LinearExprBuilder exempted = LinearExpr.newBuilder();
        for (int agent = 0; agent < base.utilities.length; agent++) {
            Constraint reaches = base.model.addGreaterOrEqual(base.utilities[agent], next);
            if (place > 0) {
                BoolVar exempt = base.model.newBoolVar(base.name("below" + (place + 1), agent));
                reaches.onlyEnforceIf(exempt.not());
                exempted.add(exempt);
            }
        }
        base.model.addLessOrEqual(exempted, place);
        return next;
    }

    @Override
    public boolean prepare() {
        base.model.addGreaterOrEqual(level, reached());
        base.model.maximize(level);
        return false;
    }

    @Override
    public boolean conclude(List<Long> solution) {
        if (!incumbent.exists() || solution.get(level.getIndex()) != reached()) {
            return false;
        }
        // Fixing the domain keeps the sum of all domains within 64 bits.
        level.getBuilder().setDomain(0, reached()).setDomain(1, reached());
        if (++place < places) {
            level = addLevel();
        }
        return place == places;
    }

    @Override
    public void bound(double bound) {
        if (place == 0) {
            incumbent.bound(Merit.of(Aim.whole(bound).figure().over(divisor)));
        }
    }

    private long reached() {
        return sorted(agent -> incumbent.exists() ? incumbent.utilities()[agent] : base.problem.lowest(agent))[place];
    }

    private long[] sorted(IntToLongFunction byAgent) {
        return IntStream.range(0, base.utilities.length)
                .mapToLong(byAgent)
                .sorted()
                .toArray();
    }

    @Override
    public Optional<String> prepareForExport() {
        prepare();
        return places > 1 ? Optional.of("This is the first stage: the worst value.") : Optional.empty();
    }
}
