package dev.evenhand.internal.problem.matroid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An independent set of vectors in row echelon form, modulo a prime. Each row remembers which members it combines. */
final class Echelon implements IndependentSet {
    private final LinearMatroid matroid;
    private final BigInteger prime;
    private final Clock clock;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList pivots = new IntArrayList();

    /** A row is a vector's coordinates, then one coefficient for each member up to its own. */
    private final List<BigInteger[]> rows = new ArrayList<>();

    Echelon(LinearMatroid matroid, BigInteger prime, Clock clock) {
        this.prime = prime;
        this.clock = clock;
        this.matroid = matroid;
    }

    @Override
    public boolean canAdd(int good) {
        return pivotOf(reduce(good, 0), good) >= 0;
    }

    @Override
    public int[] circuit(int good) {
        BigInteger[] row = reduce(good, members.size() + 1);
        int dimension = matroid.vectorOf(good).length;
        return IntStream.range(0, members.size())
                .filter(k -> row[dimension + k].signum() != 0)
                .map(members::get)
                .toArray();
    }

    @Override
    public void add(int good) {
        BigInteger[] row = reduce(good, members.size() + 1);
        pivots.add(pivotOf(row, good));
        members.add(good);
        rows.add(row);
    }

    @Override
    public void remove(int good) {
        int position = members.indexOf(good);
        int[] later = Arrays.copyOfRange(members.buffer, position + 1, members.size());
        members.resize(position);
        pivots.resize(position);
        rows.subList(position, rows.size()).clear();
        for (int member : later) {
            add(member);
        }
    }

    private int pivotOf(BigInteger[] row, int good) {
        for (int k = 0; k < matroid.vectorOf(good).length; k++) {
            if (row[k].signum() != 0) {
                return k;
            }
        }
        return -1;
    }

    private BigInteger[] reduce(int good, int coefficients) {
        BigInteger[] vector = matroid.vectorOf(good);
        BigInteger[] row = Arrays.copyOf(vector, vector.length + coefficients);
        Arrays.fill(row, vector.length, row.length, BigInteger.ZERO);
        if (coefficients > 0) {
            row[row.length - 1] = BigInteger.ONE;
        }
        shrink(row);
        for (int r = 0; r < rows.size(); r++) {
            BigInteger factor = row[pivots.get(r)];
            if (factor.signum() != 0) {
                clock.abortIfLate();
                BigInteger[] base = rows.get(r);
                BigInteger pivot = base[pivots.get(r)];
                for (int k = 0; k < row.length; k++) {
                    BigInteger scaled = row[k].multiply(pivot);
                    row[k] = k < base.length ? scaled.subtract(base[k].multiply(factor)) : scaled;
                }
                shrink(row);
            }
        }
        return row;
    }

    private void shrink(BigInteger[] row) {
        Arrays.setAll(row, k -> row[k].mod(prime));
    }
}
