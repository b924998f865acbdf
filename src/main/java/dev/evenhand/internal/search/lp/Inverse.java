package dev.evenhand.internal.search.lp;

import java.util.Arrays;

/** The inverse of a basis, row by row. */
final class Inverse {
    /** Anything smaller is the rounding error of a zero. */
    private static final double ZERO = 1e-13;

    /** A row with fewer than one entry in so many is faster to go through by a list. */
    private static final int SPARSE = 6;

    /** Of a whole row's entries, in one of a clock's steps. */
    private static final int ENTRIES_PER_STEP = 32;

    private final double[][] rows;
    private final int[] filled;

    Inverse(int size) {
        rows = new double[size][size];
        filled = new int[size];
    }

    void reset() {
        for (int row = 0; row < rows.length; row++) {
            Arrays.fill(rows[row], 0);
            rows[row][row] = 1;
        }
    }

    double[] row(int row) {
        return rows[row];
    }

    void times(Simplex.Column column, double[] product) {
        for (int row = 0; row < rows.length; row++) {
            product[row] = column.dot(rows[row]);
        }
    }

    void times(double[] vector, double[] product) {
        for (int row = 0; row < rows.length; row++) {
            product[row] = dot(rows[row], vector);
        }
    }

    double squaredNorm(int row) {
        return dot(rows[row], rows[row]);
    }

    /** In four sums, which the processor works on at once. */
    private static double dot(double[] one, double[] other) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < one.length; k += 4) {
            first += one[k] * other[k];
            second += one[k + 1] * other[k + 1];
            third += one[k + 2] * other[k + 2];
            fourth += one[k + 3] * other[k + 3];
        }
        for (; k < one.length; k++) {
            first += one[k] * other[k];
        }
        return first + second + third + fourth;
    }

    void addRow(int row, double factor, double[] target) {
        double[] source = rows[row];
        if (factor != 0) {
            for (int k = 0; k < target.length; k++) {
                target[k] += factor * source[k];
            }
        }
    }

    /** A column enters in this row, and the inverse times it is the direction. Returns the steps that this took. */
    long pivot(double[] direction, int row) {
        double[] pivotRow = rows[row];
        double scale = 1 / direction[row];
        int count = 0;
        for (int k = 0; k < pivotRow.length; k++) {
            boolean isFilled = Math.abs(pivotRow[k]) > ZERO;
            pivotRow[k] = isFilled ? pivotRow[k] * scale : 0;
            filled[count] = k;
            count += isFilled ? 1 : 0;
        }
        long entries = 0;
        for (int other = 0; other < rows.length; other++) {
            if (other != row && Math.abs(direction[other]) > ZERO) {
                entries += Math.min(rows.length, count * SPARSE);
                if (count * SPARSE >= rows.length) {
                    addRow(row, -direction[other], rows[other]);
                } else {
                    for (int k = 0; k < count; k++) {
                        rows[other][filled[k]] -= direction[other] * pivotRow[filled[k]];
                    }
                }
            }
        }
        return 2L * rows.length + entries / ENTRIES_PER_STEP;
    }
}
