package dev.evenhand.internal.search.lp;

import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Maximises c·x subject to Ax = b and x ≥ 0, for a few hundred rows and columns that come and go. It only guides:
 * callers turn its duals into bounds with whole numbers. OR-Tools' own would cost its loading time on every run and a
 * native call for every column. The first columns are the identity, so there is always a basis.
 */
public final class Simplex {
    private static final double FEASIBLE = 1e-10;
    private static final double NEGLIGIBLE_LEVEL = 1e-6;
    private static final double OPTIMAL = 1e-10;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final int PIVOTS_PER_REFRESH = 1500;

    /** Has {@code sign} in each of its rows, once for each time that the row is listed. */
    public static final class Column {
        public final int[] rows;
        public double cost;
        /** A column that is not enabled is held at 0. */
        public boolean enabled = true;

        private final double sign;
        private int basicIn = -1;
        private double reduced;
        private double weight;
        private double alpha;

        private Column(int[] rows, double sign, double cost) {
            this.rows = rows;
            this.sign = sign;
            this.cost = cost;
        }

        private double dot(double[] vector) {
            double sum = 0;
            for (int row : rows) {
                sum += vector[row];
            }
            return sum * sign;
        }
    }

    private final int size;
    private final double[] rhs;
    private final List<Column> columns = new ArrayList<>();
    private final Column[] basis;
    private final double[][] inverse;
    private final double[] levels;
    private final double[] duals;
    private final double[] direction;
    private final SplittableRandom random = new SplittableRandom(1);
    private Column[] active = {};
    private int pivots;

    public Simplex(double[] rightHandSide) {
        size = rightHandSide.length;
        rhs = rightHandSide.clone();
        basis = new Column[size];
        inverse = new double[size][size];
        levels = new double[size];
        duals = new double[size];
        direction = new double[size];
        for (int row = 0; row < size; row++) {
            basis[row] = add(new int[] {row}, 1, 0);
        }
        refresh();
    }

    public Column add(int[] rows, double sign, double cost) {
        Column column = new Column(rows, sign, cost);
        columns.add(column);
        return column;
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
        return IntStream.range(0, size)
                .mapToDouble(row -> basis[row].cost * levels[row])
                .sum();
    }

    /** Whether it reached the optimum. If the clock ended first, a later call goes on from here. */
    public boolean solve(Clock clock) {
        active = columns.stream().filter(column -> column.enabled).toArray(Column[]::new);
        if (pivots > PIVOTS_PER_REFRESH) {
            refresh();
        }
        for (int row = 0; row < size; row++) {
            double level = 0;
            for (int k = 0; k < size; k++) {
                level += inverse[row][k] * rhs[k];
            }
            levels[row] = level;
        }
        clock.spend(size * (long) size / 4 + columns.size() / 2);
        boolean solved = restoreFeasibility(clock) && optimise(clock);
        renewDuals();
        return solved;
    }

    private void renewDuals() {
        Arrays.fill(duals, 0);
        for (int row = 0; row < size; row++) {
            addMultiple(duals, inverse[row], basis[row].cost);
        }
    }

    private void renewReducedCosts() {
        renewDuals();
        for (Column column : active) {
            column.reduced = column.basicIn >= 0 ? 0 : reducedCost(column);
            column.weight = 1;
        }
    }

    /** The dual method, with the costs shifted so that the basis starts dual feasible. */
    private boolean restoreFeasibility(Clock clock) {
        for (int step = 0, row = mostInfeasibleRow(); row >= 0; row = mostInfeasibleRow(), step++) {
            if (step == 0) {
                renewReducedCosts();
                for (Column column : active) {
                    column.reduced = -Math.abs(column.reduced) - 1e-9 * (1 + random.nextDouble());
                }
            }
            renewAlphas(row);
            double side = Math.signum(levels[row]);
            double reach = Double.POSITIVE_INFINITY;
            for (Column column : active) {
                if (column.alpha * side > SMALLEST_PIVOT) {
                    reach = Math.min(reach, (OPTIMAL - Math.min(0, column.reduced)) / (column.alpha * side));
                }
            }
            Column entering = null;
            for (Column column : active) {
                double pivot = column.alpha * side;
                if (pivot > SMALLEST_PIVOT
                        && -column.reduced <= reach * pivot
                        && (entering == null || pivot > entering.alpha * side)) {
                    entering = column;
                }
            }
            if (entering == null || step > 20 * size) {
                restart();
                return clock.spend(size) && mostInfeasibleRow() < 0;
            }
            renewDirection(entering);
            if (!clock.spend(pivot(entering, row))) {
                return false;
            }
        }
        return true;
    }

    private int mostInfeasibleRow() {
        int worst = -1;
        double most = 0;
        for (int row = 0; row < size; row++) {
            double excess = basis[row].enabled ? -levels[row] : Math.abs(levels[row]);
            if (excess > NEGLIGIBLE_LEVEL) {
                double norm = 0;
                for (double entry : inverse[row]) {
                    norm += entry * entry;
                }
                if (excess * excess / norm > most) {
                    most = excess * excess / norm;
                    worst = row;
                }
            }
        }
        return worst;
    }

    /** The primal method with Devex weights. */
    private boolean optimise(Clock clock) {
        renewReducedCosts();
        for (int row = 0; row < size; row++) {
            // A little noise keeps these highly degenerate programs from stalling.
            levels[row] = basis[row].enabled ? Math.max(0, levels[row]) + 1e-8 * (1 + random.nextDouble()) : 0;
        }
        while (true) {
            Column entering = null;
            double steepest = 0;
            for (Column column : active) {
                if (column.reduced > OPTIMAL
                        && column.basicIn < 0
                        && column.reduced * column.reduced > steepest * column.weight) {
                    steepest = column.reduced * column.reduced / column.weight;
                    entering = column;
                }
            }
            if (entering == null) {
                return true;
            }
            renewDirection(entering);
            int row = leavingRow();
            if (row < 0) {
                entering.reduced = 0;
                continue;
            }
            levels[row] = direction[row] > 0 ? Math.max(0, levels[row]) : 0;
            renewAlphas(row);
            if (!clock.spend(pivot(entering, row))) {
                return false;
            }
        }
    }

    /** Harris's ratio test: the largest pivot among those that block at nearly the first moment. */
    private int leavingRow() {
        double reach = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            if (blocking(row) > SMALLEST_PIVOT) {
                reach = Math.min(reach, (Math.max(0, levels[row]) + FEASIBLE) / blocking(row));
            }
        }
        int leaving = -1;
        for (int row = 0; row < size; row++) {
            if (blocking(row) > SMALLEST_PIVOT
                    && levels[row] <= reach * blocking(row)
                    && (leaving < 0 || blocking(row) > blocking(leaving))) {
                leaving = row;
            }
        }
        return leaving;
    }

    private double blocking(int row) {
        return basis[row].enabled ? direction[row] : Math.abs(direction[row]);
    }

    private void renewAlphas(int row) {
        for (Column column : active) {
            column.alpha = column.basicIn >= 0 ? 0 : column.dot(inverse[row]);
        }
    }

    private void renewDirection(Column entering) {
        for (int row = 0; row < size; row++) {
            direction[row] = entering.dot(inverse[row]);
        }
    }

    private long pivot(Column entering, int row) {
        double pivot = direction[row];
        double step = entering.reduced / pivot;
        double weight = Math.min(1e12, entering.weight / (pivot * pivot));
        for (Column column : active) {
            column.reduced -= step * column.alpha;
            column.weight = Math.max(column.weight, column.alpha * column.alpha * weight);
        }
        basis[row].reduced = -step;
        basis[row].weight = Math.max(1, weight);
        pivots++;
        return 20 + active.length + size + (long) exchange(entering, row) * size / 24;
    }

    private int exchange(Column entering, int row) {
        double[] pivotRow = inverse[row];
        double scale = 1 / direction[row];
        for (int k = 0; k < size; k++) {
            pivotRow[k] *= scale;
        }
        levels[row] *= scale;
        int touched = 0;
        for (int other = 0; other < size; other++) {
            if (other != row && Math.abs(direction[other]) > 1e-13) {
                addMultiple(inverse[other], pivotRow, -direction[other]);
                levels[other] -= direction[other] * levels[row];
                touched++;
            }
        }
        basis[row].basicIn = -1;
        basis[row] = entering;
        entering.basicIn = row;
        return touched;
    }

    private static void addMultiple(double[] target, double[] source, double factor) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * source[k];
        }
    }

    private void restart() {
        for (Column column : basis) {
            column.basicIn = -1;
        }
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
            basis[row] = identity(row);
            basis[row].basicIn = row;
            levels[row] = rhs[row];
        }
        pivots = 0;
    }

    /** Inverts the basis anew, to be rid of rounding errors. */
    private void refresh() {
        Set<Column> wanted = new LinkedHashSet<>(Arrays.asList(basis));
        restart();
        for (Column column : wanted) {
            if (column.basicIn < 0) {
                renewDirection(column);
                IntStream.range(0, size)
                        .filter(row -> Math.abs(direction[row]) > SMALLEST_PIVOT && !wanted.contains(basis[row]))
                        .reduce((one, other) -> Math.abs(direction[other]) > Math.abs(direction[one]) ? other : one)
                        .ifPresent(row -> exchange(column, row));
            }
        }
    }
}
