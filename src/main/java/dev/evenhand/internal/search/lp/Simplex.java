package dev.evenhand.internal.search.lp;

import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Maximises c·x subject to Ax = b and x ≥ 0, for columns that come and go.
 *
 * <p>It only guides: callers turn its duals into bounds with whole numbers. It is the revised simplex method, primal and
 * dual, on a dense {@link Inverse}, so a pivot takes time up to the square of the rows. OR-Tools' own would cost its
 * loading time on every run and a native call for every column. The first columns are the identity, so there is always a
 * basis.
 */
public final class Simplex {
    private static final double FEASIBLE = 1e-10;
    private static final double NEGLIGIBLE_LEVEL = 1e-6;
    private static final double OPTIMAL = 1e-8;
    private static final double SMALLEST_PIVOT = 1e-7;

    /** Where there is no need to pivot at all, a small pivot is not worth its error. */
    private static final double SMALLEST_FREE_PIVOT = 1e-5;

    /** A little noise keeps these highly degenerate programs from stalling. */
    private static final double LEVEL_NOISE = 1e-8;

    private static final double COST_NOISE = 1e-9;

    /** Rounding errors grow with each pivot, so the basis is inverted anew after so many, and a few more for each row. */
    private static final int PIVOTS_PER_REFRESH = 1500;

    private static final int PIVOTS_PER_ROW = 8;

    /** The dual method has cycled if it takes more than this for each row. */
    private static final int MOST_DUAL_PIVOTS_PER_ROW = 20;

    /** A variable. */
    public static final class Column {
        public final int[] rows;
        public double cost;

        /** A column that is not enabled is held at 0. */
        public boolean enabled = true;

        final double[] entries;
        int basicIn = -1;

        /** Its place among the {@link Candidates}, if it is enabled. */
        int place;

        private boolean discarded;
        private boolean isWanted;

        private Column(int[] rows, double[] entries, double cost) {
            this.rows = rows;
            this.entries = entries;
            this.cost = cost;
        }

        /** Its entry in the kth of its rows. */
        public double entry(int k) {
            return entries[k];
        }

        double dot(double[] vector) {
            double sum = 0;
            for (int k = 0; k < rows.length; k++) {
                sum += entries[k] * vector[rows[k]];
            }
            return sum;
        }
    }

    private final int size;
    private final double[] rhs;
    private final List<Column> columns = new ArrayList<>();
    private final Column[] basis;
    private final Inverse inverse;
    private final Candidates candidates = new Candidates();
    private final double[] levels;
    private final double[] duals;
    private final double[] direction;
    private final SplittableRandom random = new SplittableRandom(1);
    private int pivots;

    public Simplex(double[] rightHandSide) {
        size = rightHandSide.length;
        rhs = rightHandSide.clone();
        basis = new Column[size];
        inverse = new Inverse(size);
        levels = new double[size];
        duals = new double[size];
        direction = new double[size];
        Arrays.setAll(basis, row -> add(new int[] {row}, 1, 0));
        restart();
    }

    /** It has the entry in each of its rows, once for each time that the row is listed. */
    public Column add(int[] rows, double entry, double cost) {
        double[] entries = new double[rows.length];
        Arrays.fill(entries, entry);
        return add(rows, entries, cost);
    }

    public Column add(int[] rows, double[] entries, double cost) {
        Column column = new Column(rows, entries, cost);
        columns.add(column);
        return column;
    }

    /** Forgets a column unless it is in the basis, and tells whether it did. */
    public boolean discard(Column column) {
        column.discarded = column.basicIn < 0;
        return column.discarded;
    }

    public Column identity(int row) {
        return columns.get(row);
    }

    public void shiftRightHandSide(int row, double change) {
        rhs[row] += change;
    }

    public double[] duals() {
        return duals;
    }

    public double level(Column column) {
        return column.basicIn < 0 ? 0 : levels[column.basicIn];
    }

    public double reducedCost(Column column) {
        return column.cost - column.dot(duals);
    }

    public double objective() {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += basis[row].cost * levels[row];
        }
        return sum;
    }

    /** The columns of the present basis, for {@link #goBackTo}. */
    public Column[] basis() {
        return basis.clone();
    }

    /** Brings back as much of an earlier basis as is still there, and as the time allows. */
    public void goBackTo(Column[] earlier, Clock clock) {
        Arrays.stream(earlier).forEach(column -> column.isWanted = true);
        for (Column column : earlier) {
            if (column.basicIn < 0 && !column.discarded && !clock.isOver()) {
                inverse.times(column, direction);
                int row = -1;
                double largest = SMALLEST_FREE_PIVOT;
                for (int k = 0; k < size; k++) {
                    if (Math.abs(direction[k]) > largest && !basis[k].isWanted) {
                        largest = Math.abs(direction[k]);
                        row = k;
                    }
                }

                clock.spend(row < 0 ? size : exchange(column, row));
            }
        }
        Arrays.stream(earlier).forEach(column -> column.isWanted = false);
    }

    /** How a solve ended. */
    public enum End {
        OPTIMAL,
        /** The optimum seems to lie below the cutoff. There are duals, and no levels. */
        CUT_OFF,
        /** A later call goes on from here. */
        STOPPED
    }

    /** Whether it reached the optimum before the clock ended. */
    public boolean solve(Clock clock) {
        return solve(Double.NEGATIVE_INFINITY, clock) == End.OPTIMAL;
    }

    public End solve(double cutoff, Clock clock) {
        columns.removeIf(column -> column.discarded);
        candidates.renew(columns);
        if (pivots > PIVOTS_PER_REFRESH + PIVOTS_PER_ROW * size) {
            Column[] present = basis();
            restart();
            goBackTo(present, clock);
            pivots = 0;
        }
        inverse.times(rhs, levels);
        clock.spend(size * (long) size / 8 + columns.size());
        End end = restoreFeasibility(cutoff, clock);
        if (end == End.OPTIMAL && !optimise(clock)) {
            end = End.STOPPED;
        }
        renewDuals();
        return end;
    }

    private void renewDuals() {
        Arrays.fill(duals, 0);
        for (int row = 0; row < size; row++) {
            inverse.addRow(row, basis[row].cost, duals);
        }
    }

    /** The dual method, with the costs shifted so that the basis starts dual feasible. */
    private End restoreFeasibility(double cutoff, Clock clock) {
        for (int step = 0, row = mostInfeasibleRow(); row >= 0; row = mostInfeasibleRow(), step++) {
            if (step == 0) {
                renewDuals();
                candidates.price(duals);
                candidates.makeUnattractive(() -> COST_NOISE * (1 + random.nextDouble()));
            } else if (objective() < cutoff) {
                return End.CUT_OFF;
            }
            candidates.project(inverse.row(row));
            Column entering = candidates.cheapestToEnter(Math.signum(levels[row]), SMALLEST_PIVOT, FEASIBLE);
            if (entering == null || step > MOST_DUAL_PIVOTS_PER_ROW * size) {
                restart();
                return clock.spend(size) && mostInfeasibleRow() < 0 ? End.OPTIMAL : End.STOPPED;
            }
            inverse.times(entering, direction);

            if (!clock.spend(pivot(entering, row, false))) {
                return End.STOPPED;
            }
        }
        return End.OPTIMAL;
    }

    /** By the steepest edge. */
    private int mostInfeasibleRow() {
        int worst = -1;
        double most = 0;
        for (int row = 0; row < size; row++) {
            double excess = basis[row].enabled ? -levels[row] : Math.abs(levels[row]);
            if (excess > NEGLIGIBLE_LEVEL) {
                double steepness = excess * excess / inverse.squaredNorm(row);
                worst = steepness > most ? row : worst;
                most = Math.max(most, steepness);
            }
        }
        return worst;
    }

    /** The primal method with Devex weights. */
    private boolean optimise(Clock clock) {
        renewDuals();
        candidates.price(duals);
        for (int row = 0; row < size; row++) {
            levels[row] = basis[row].enabled ? Math.max(0, levels[row]) + LEVEL_NOISE * (1 + random.nextDouble()) : 0;
        }
        for (Column entering = candidates.steepest(OPTIMAL);
                entering != null;
                entering = candidates.steepest(OPTIMAL)) {
            inverse.times(entering, direction);
            int row = entering.basicIn < 0 ? leavingRow() : -1;
            if (row < 0) {
                candidates.passOver(entering);
                continue;
            }
            levels[row] = direction[row] > 0 ? Math.max(0, levels[row]) : 0;
            candidates.project(inverse.row(row));
            if (!clock.spend(pivot(entering, row, true))) {
                return false;
            }
        }
        return true;
    }

    /** Harris's ratio test: the largest pivot among those that block at nearly the first moment. */
    private int leavingRow() {
        double reach = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            double blocking = blocking(row);
            double room = (levels[row] > 0 ? levels[row] : 0) + FEASIBLE;
            if (blocking > SMALLEST_PIVOT && room < reach * blocking) {
                reach = room / blocking;
            }
        }
        int leaving = -1;
        double largest = SMALLEST_PIVOT;
        for (int row = 0; row < size; row++) {
            double blocking = blocking(row);
            if (blocking > largest && levels[row] <= reach * blocking) {
                leaving = row;
                largest = blocking;
            }
        }
        return leaving;
    }

    private double blocking(int row) {
        return basis[row].enabled ? direction[row] : Math.abs(direction[row]);
    }

    /** Returns the steps that it took. */
    private long pivot(Column entering, int row, boolean isPrimal) {
        candidates.pivot(entering, basis[row], direction[row], isPrimal);

        return candidates.size() / 2 + exchange(entering, row);
    }

    private long exchange(Column entering, int row) {
        double step = levels[row] / direction[row];
        for (int other = 0; other < size; other++) {
            levels[other] -= direction[other] * step;
        }
        levels[row] = step;
        basis[row].basicIn = -1;
        basis[row] = entering;
        entering.basicIn = row;
        pivots++;
        return inverse.pivot(direction, row);
    }

    private void restart() {
        for (Column column : basis) {
            column.basicIn = -1;
        }
        for (int row = 0; row < size; row++) {
            basis[row] = identity(row);
            basis[row].basicIn = row;
            levels[row] = rhs[row];
        }
        inverse.reset();
        pivots = 0;
    }
}
