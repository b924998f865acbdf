package dev.evenhand.internal.problem.matroid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Echelon} modulo a prime that is small enough for machine words, which is many times faster. */
final class WordEchelon implements IndependentSet {
    static final long LARGEST_PRIME = Integer.MAX_VALUE;
    private static final int ENTRIES_PER_LOOK_AT_CLOCK = 256;

    private final LinearMatroid matroid;
    private final long prime;
    private final Clock clock;
    private final long[] @Nullable [] residues;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList pivots = new IntArrayList();
    private final List<long[]> rows = new ArrayList<>();

    WordEchelon(LinearMatroid matroid, long prime, Clock clock) {
        this.clock = clock;
        this.matroid = matroid;
        this.prime = prime;
        residues = new long[matroid.vectors().length][];
    }

    @Override
    public boolean canAdd(int good) {
        return pivotOf(reduce(good, 0), good) >= 0;
    }

    @Override
    public int[] circuit(int good) {
        long[] row = reduce(good, members.size() + 1);
        int dimension = matroid.vectorOf(good).length;
        IntArrayList circuit = new IntArrayList();
        for (int k = 0; k < members.size(); k++) {
            if (row[dimension + k] != 0) {
                circuit.add(members.get(k));
            }
        }
        return circuit.toArray();
    }

    @Override
    public void add(int good) {
        long[] row = reduce(good, members.size() + 1);
        pivots.add(pivotOf(row, good));
        members.add(good);
        rows.add(row);
    }

    @Override
    public void remove(int good) {
        int position = members.lastIndexOf(good);
        int[] later = Arrays.copyOfRange(members.buffer, position + 1, members.size());
        members.elementsCount = position;
        pivots.elementsCount = position;
        rows.subList(position, rows.size()).clear();
        Arrays.stream(later).forEach(this::add);
    }

    private int pivotOf(long[] row, int good) {
        int dimension = matroid.vectorOf(good).length;
        int pivot = 0;
        while (pivot < dimension && row[pivot] == 0) {
            pivot++;
        }
        return pivot < dimension ? pivot : -1;
    }

    private long[] reduce(int good, int coefficients) {
        if ((long) rows.size() * rows.size() > ENTRIES_PER_LOOK_AT_CLOCK) {
            clock.abortIfLate();
        }
        long[] vector = residues[good];
        if (vector == null) {
            vector = Arrays.stream(matroid.vectorOf(good))
                    .mapToLong(entry -> entry.mod(BigInteger.valueOf(prime)).longValueExact())
                    .toArray();
            residues[good] = vector;
        }
        long[] row = Arrays.copyOf(vector, vector.length + coefficients);
        if (coefficients > 0) {
            row[row.length - 1] = 1;
        }
        for (int r = 0; r < rows.size(); r++) {
            long factor = prime - row[pivots.get(r)];
            if (factor != prime) {
                long[] base = rows.get(r);
                long pivot = base[pivots.get(r)];
                for (int k = 0; k < row.length; k++) {
                    long entry = row[k] * pivot + (k < base.length ? base[k] * factor : 0);
                    row[k] = prime == 2 ? entry & 1 : entry % prime;
                }
            }
        }
        return row;
    }
}
