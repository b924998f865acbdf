package dev.evenhand.internal.search.sat;

import com.carrotsearch.hppc.LongArrayList;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Logarithms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Maximum Nash welfare. First the most positive agents; then tangents that never under-estimate the logarithm, while
 * each vector of values that proves no better is cut off with all that it dominates. When none is left, the best stands.
 */
final class NashAim implements Aim {
    private static final double UNIT = 0x1p26;
    private static final int COARSE_BITS = 20;
    private static final int WEIGHT_BITS = 8;

    /** More first tangents give a tighter and a slower model. */
    private static final int TANGENTS_PER_E_FOLD = 12;

    private final AllocationModel base;
    private final CpModel model;
    private final Incumbent incumbent;
    private final Entitlements weights;
    private final BoolVar[] positive;
    /** The value in steps of 2^shift, rounded up, and 1 for an agent who has nothing. */
    private final IntVar[] coarse;

    private final int[] shifts;
    private final IntVar[] logs;
    private final LinearExprBuilder score = LinearExpr.newBuilder();
    private final List<Set<Long>> slopes = new ArrayList<>();
    private final Set<LongArrayList> excluded = new HashSet<>();
    private boolean countIsProved;

    NashAim(AllocationModel base, Incumbent incumbent) {
        this.base = base;
        this.incumbent = incumbent;
        model = base.model;
        weights = base.problem.entitlements();
        int n = base.utilities.length;
        positive = new BoolVar[n];
        coarse = new IntVar[n];
        shifts = new int[n];
        logs = new IntVar[n];
        for (int agent = 0; agent < n; agent++) {
            addLogarithm(agent);
        }
    }

    private void addLogarithm(int agent) {
        base.clock.abortIfLate();
        long total = Math.max(1, base.problem.total(agent));
        positive[agent] = model.newBoolVar(base.name("positive", agent));
        model.addGreaterOrEqual(base.utilities[agent], positive[agent]);
        model.addEquality(base.utilities[agent], 0).onlyEnforceIf(positive[agent].not());
        shifts[agent] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(total) - COARSE_BITS);
        long step = 1L << shifts[agent];
        long highest = (total + step - 1) / step;
        coarse[agent] = model.newIntVar(1, highest, base.name("steps", agent));
        model.addLinearConstraint(
                LinearExpr.newBuilder()
                        .addTerm(coarse[agent], step)
                        .addTerm(base.utilities[agent], -1)
                        .add(positive[agent]),
                1,
                step);
        logs[agent] = model.newIntVar(0, scaledLog(highest), base.name("log", agent));
        score.addTerm(logs[agent], weights.of(agent))
                .addTerm(positive[agent], shifts[agent] == 0 ? 0 : weights.of(agent) * scaledLog(step));
        slopes.add(new HashSet<>());
        for (long at = 1; at <= highest; at += 1 + at / TANGENTS_PER_E_FOLD) {
            addTangent(agent, at);
        }
    }

    /** Above the true one: the cast loses under a unit, and the double far less than another. */
    private static long scaledLog(long value) {
        return (long) (Math.log((double) value) * UNIT) + 2;
    }

    /** The line through the logarithms of this whole number and the next, lifted clear of every whole number's. */
    private void addTangent(int agent, long at) {
        long slope = Math.max(1, Math.round(Math.log1p(1.0 / at) * UNIT));
        if (slopes.get(agent).add(slope)) {
            long peak = Math.max(1, (long) (UNIT / slope));
            long intercept = Math.max(scaledLog(peak) - slope * peak, scaledLog(peak + 1) - slope * (peak + 1));
            model.addLessOrEqual(logs[agent], LinearExpr.affine(coarse[agent], slope, intercept));
        }
    }

    @Override
    public boolean prepare() {
        Welfare best = best();
        countIsProved |= best.count() == weights.total();
        model.addGreaterOrEqual(LinearExpr.weightedSum(positive, weights.weights()), best.count());
        if (!countIsProved) {
            model.maximize(LinearExpr.weightedSum(positive, weights.weights()));
            return false;
        }
        model.addLessOrEqual(LinearExpr.weightedSum(positive, weights.weights()), best.count());
        learn(base.ordered(incumbent.best().orElseThrow()).utilities(base.problem));
        model.addGreaterOrEqual(score, (long) (Welfare.log(best.product().add(BigInteger.ONE)) * UNIT) - 1);
        model.maximize(score);
        return true;
    }

    /** Both stages in one objective. */
    @Override
    public Optional<String> prepareForExport() {
        long highest = IntStream.range(0, shifts.length)
                .mapToLong(agent -> weights.of(agent) * scaledLog(1L << (shifts[agent] + COARSE_BITS)))
                .sum();
        model.maximize(LinearExpr.newBuilder()
                .add(score)
                .addTerm(LinearExpr.weightedSum(positive, weights.weights()), highest));
        return Optional.of("The logarithm is over-estimated by tangents, so close optima may change places.");
    }

    @Override
    public boolean conclude(List<Long> solution) {
        long count = IntStream.range(0, positive.length)
                .mapToLong(agent -> weights.of(agent) * solution.get(positive[agent].getIndex()))
                .sum();
        countIsProved |= incumbent.exists() && count == best().count();
        return false;
    }

    @Override
    public void learn(long[] utilities) {
        for (int agent = 0; agent < utilities.length; agent++) {
            long at = ((Math.max(1, utilities[agent]) - 1) >> shifts[agent]) + 1;
            addTangent(agent, at);
            addTangent(agent, Math.max(1, at - 2));
            addTangent(agent, at + 2);
        }
        if (countIsProved && !incumbent.wouldImprove(utilities) && excluded.add(LongArrayList.from(utilities))) {
            List<Literal> gains = new ArrayList<>();
            for (int agent = 0; agent < utilities.length; agent++) {
                BoolVar gain = model.newBoolVar("");
                model.addGreaterThan(base.utilities[agent], utilities[agent]).onlyEnforceIf(gain);
                gains.add(gain);
            }
            model.addBoolOr(gains);
            if (isCoarse()
                    && weights.areEqual()
                    && Arrays.stream(utilities).allMatch(utility -> utility > 0)
                    && Arrays.stream(shifts).allMatch(shift -> shift < COARSE_BITS)) {
                demandFirstOrderGain(utilities, gains);
            }
        }
    }

    /**
     * A higher product needs relative changes with a positive sum. This tells apart values that fall in one coarse
     * step. The weights are rounded down, and each rise counts once more to make up for that.
     */
    private void demandFirstOrderGain(long[] utilities, List<Literal> gains) {
        long least = Arrays.stream(utilities).min().orElseThrow();
        LinearExprBuilder change = LinearExpr.newBuilder();
        for (int agent = 0; agent < utilities.length; agent++) {
            long weight = (least << WEIGHT_BITS) / utilities[agent];
            IntVar rise = model.newIntVar(0, base.problem.total(agent), "");
            model.addEquality(rise, LinearExpr.affine(base.utilities[agent], 1, -utilities[agent]))
                    .onlyEnforceIf(gains.get(agent));
            model.addEquality(rise, 0).onlyEnforceIf(gains.get(agent).not());
            change.addTerm(base.utilities[agent], weight)
                    .add(-weight * utilities[agent])
                    .add(rise);
        }
        model.addGreaterThan(change, 0);
    }

    private Welfare best() {
        return incumbent.merit().asWelfare();
    }

    private boolean isCoarse() {
        return Arrays.stream(shifts).anyMatch(shift -> shift > 0);
    }

    /** With large values the solver would raise a logarithm by one unit per solution. */
    @Override
    public boolean wantsFirstSolution() {
        return countIsProved && isCoarse();
    }

    @Override
    public void bound(double bound) {
        if (countIsProved && best().count() == weights.total()) {
            incumbent.bound(Logarithms.asMerit(weights.total(), (bound + 1) / UNIT));
        }
    }
}
