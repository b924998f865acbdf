package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.LinearExpr;
import dev.evenhand.internal.search.Incumbent;
import java.util.Arrays;
import java.util.List;

/** The highest sum of values. */
record SumAim(AllocationModel base, Incumbent incumbent) implements Aim {
    @Override
    public boolean prepare() {
        if (incumbent.exists()) {
            base.model.addGreaterOrEqual(LinearExpr.sum(base.utilities), reached());
        }
        base.model.maximize(LinearExpr.sum(base.utilities));
        return false;
    }

    @Override
    public boolean conclude(List<Long> solution) {
        return incumbent.exists()
                && Arrays.stream(base.utilities)
                                .mapToLong(utility -> solution.get(utility.getIndex()))
                                .sum()
                        == reached();
    }

    @Override
    public void bound(double bound) {
        incumbent.bound(Aim.whole(bound));
    }

    private long reached() {
        return Arrays.stream(incumbent.utilities()).sum();
    }
}
