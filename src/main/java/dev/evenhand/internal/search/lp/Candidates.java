package dev.evenhand.internal.search.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The enabled columns with their reduced costs, in flat arrays, as every pivot goes through them all. */
final class Candidates {
    private static final double HEAVIEST = 1e12;

    private final List<Simplex.Column> columns = new ArrayList<>();

    /** Each column's entries end here in the next two. */
    private int[] ends = {};

    private int[] rows = {};
    private double[] entries = {};
    private double[] reduced = {};
    private double[] weights = {};

    /** Each column's entry in the pivot's row. */
    private double[] alphas = {};

    /** Room for the columns that pass a first test. */
    private int[] eligible = {};

    void renew(List<Simplex.Column> all) {
        columns.clear();
        int length = 0;
        for (Simplex.Column column : all) {
            if (column.enabled) {
                column.place = columns.size();
                columns.add(column);
                length += column.rows.length;
            }
        }
        if (ends.length < size() || rows.length < length) {
            ends = new int[2 * size()];
            eligible = new int[ends.length];
            reduced = new double[ends.length];
            weights = new double[ends.length];
            alphas = new double[ends.length];
            rows = new int[2 * length];
            entries = new double[rows.length];
        }
        int end = 0;
        for (Simplex.Column column : columns) {
            System.arraycopy(column.rows, 0, rows, end, column.rows.length);
            System.arraycopy(column.entries, 0, entries, end, column.rows.length);
            end += column.rows.length;
            ends[column.place] = end;
        }
    }

    int size() {
        return columns.size();
    }

    void price(double[] duals) {
        project(duals);
        for (Simplex.Column column : columns) {
            reduced[column.place] = column.basicIn >= 0 ? 0 : column.cost - alphas[column.place];
        }
        Arrays.fill(weights, 0, size(), 1);
    }

    void makeUnattractive(DoubleSupplier noise) {
        for (Simplex.Column column : columns) {
            reduced[column.place] = column.basicIn >= 0 ? 0 : -Math.abs(reduced[column.place]) - noise.getAsDouble();
        }
    }

    void passOver(Simplex.Column column) {
        reduced[column.place] = 0;
    }

    void project(double[] vector) {
        for (int place = 0, k = 0, size = size(); place < size; place++) {
            double sum = 0;
            for (int end = ends[place]; k < end; k++) {
                sum += entries[k] * vector[rows[k]];
            }
            alphas[place] = sum;
        }
    }

    /** The column that gains most for its weight, if any gains more than the least. */
    Simplex.@Nullable Column steepest(double leastGain) {
        int best = -1;
        double steepest = 0;
        for (int place = 0, size = size(); place < size; place++) {
            double gain = reduced[place];
            if (gain * Math.abs(gain) > steepest * weights[place] && gain > leastGain) {
                steepest = gain * gain / weights[place];
                best = place;
            }
        }
        return best < 0 ? null : columns.get(best);
    }

    /** Harris's ratio test for the dual method, after a row was projected that must move against this sign. */
    Simplex.@Nullable Column cheapestToEnter(double sign, double smallestPivot, double tolerance) {
        double reach = Double.MAX_VALUE;
        int count = 0;
        for (int place = 0, size = size(); place < size; place++) {
            eligible[count] = place;
            count += alphas[place] * sign > smallestPivot ? 1 : 0;
        }
        int near = 0;
        for (int k = 0; k < count; k++) {
            int place = eligible[k];
            double pivot = alphas[place] * sign;
            if (-reduced[place] <= reach * pivot && columns.get(place).basicIn < 0) {
                reach = Math.min(reach, (tolerance - Math.min(0, reduced[place])) / pivot);
                eligible[near++] = place;
            }
        }
        int best = -1;
        for (int k = 0; k < near; k++) {
            int place = eligible[k];
            double pivot = alphas[place] * sign;
            best = -reduced[place] <= reach * pivot && (best < 0 || pivot > alphas[best] * sign) ? place : best;
        }
        return best < 0 ? null : columns.get(best);
    }

    /** After the pivot's row was projected. */
    void pivot(Simplex.Column entering, Simplex.Column leaving, double pivot, boolean keepsWeights) {
        double step = reduced[entering.place] / pivot;
        double weight = Math.min(HEAVIEST, weights[entering.place] / (pivot * pivot));
        int size = size();
        for (int place = 0; place < size; place++) {
            reduced[place] -= step * alphas[place];
        }
        if (keepsWeights) {
            for (int place = 0; place < size; place++) {
                weights[place] = Math.max(weights[place], alphas[place] * alphas[place] * weight);
            }
        }
        reduced[entering.place] = 0;
        if (leaving.enabled) {
            reduced[leaving.place] = -step;
            weights[leaving.place] = Math.max(1, weight);
        }
    }
}
