package dev.evenhand.internal.problem.matroid;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set is independent when its vectors are, over GF(prime) or else the rationals. All arithmetic is exact. */
public record LinearMatroid(
        BigInteger[] @Nullable [] vectors, @Nullable BigInteger prime) implements GoodsMatroid {
    @Override
    public String kind() {
        return "linear";
    }

    @Override
    public boolean mentions(int good) {
        return vectors[good] != null;
    }

    public BigInteger[] vectorOf(int good) {
        return requireNonNull(vectors[good]);
    }

    @Override
    public int rank(int[] goods, Clock clock) {
        if (prime != null || goods.length == 0) {
            return rankOver(prime, goods, clock);
        }
        // The rank modulo a prime is never the higher one, and is far cheaper.
        int most = Math.min(goods.length, vectorOf(goods[0]).length);
        return rankOver(BigInteger.valueOf(WordEchelon.LARGEST_PRIME), goods, clock) == most
                ? most
                : rankOver(null, goods, clock);
    }

    /** Bareiss elimination, whose divisions are exact, modulo a prime or else over the rationals. */
    private int rankOver(@Nullable BigInteger modulus, int[] goods, Clock clock) {
        List<BigInteger[]> rows = new ArrayList<>();
        for (int good : goods) {
            clock.abortIfLate();
            rows.add(Arrays.stream(vectorOf(good))
                    .map(x -> modulus == null ? x : x.mod(modulus))
                    .toArray(BigInteger[]::new));
        }
        int rank = 0;
        BigInteger divisor = BigInteger.ONE;
        for (int column = 0; rank < rows.size() && column < rows.get(0).length; column++) {
            int pivotRow = rank;
            while (pivotRow < rows.size() && rows.get(pivotRow)[column].signum() == 0) {
                pivotRow++;
            }
            if (pivotRow == rows.size()) {
                continue;
            }
            Collections.swap(rows, rank, pivotRow);
            BigInteger[] pivot = rows.get(rank++);
            for (BigInteger[] row : rows.subList(rank, rows.size())) {
                clock.abortIfLate();
                BigInteger factor = row[column];
                for (int k = column; k < row.length; k++) {
                    BigInteger entry = row[k].multiply(pivot[column]).subtract(pivot[k].multiply(factor));
                    row[k] = modulus == null ? entry.divide(divisor) : entry.mod(modulus);
                }
            }
            divisor = pivot[column];
        }
        return rank;
    }

    @Override
    public IndependentSet emptySet(Clock clock) {
        if (prime == null) {
            return hasSmallMinors()
                    ? new WordEchelon(this, WordEchelon.LARGEST_PRIME, clock)
                    : new RationalEchelon(this, clock);
        }
        return prime.bitLength() < Integer.SIZE
                ? new WordEchelon(this, prime.longValueExact(), clock)
                : new Echelon(this, prime, clock);
    }

    /** By Hadamard's bound no minor then reaches the prime, so none vanishes modulo it unless it is 0. */
    private boolean hasSmallMinors() {
        long longest = 1;
        int dimension = 0;
        for (BigInteger[] vector : vectors) {
            long squares = 0;
            for (int k = 0; vector != null && k < vector.length; k++) {
                if (vector[k].bitLength() > 15) {
                    return false;
                }
                squares += vector[k].longValue() * vector[k].longValue();
                dimension = vector.length;
            }
            longest = Math.max(longest, squares);
        }
        return (long) dimension * (Long.SIZE - Long.numberOfLeadingZeros(longest)) <= 60;
    }

    @Override
    public int stepsPerTest() {
        return DEAR_TEST;
    }

    @Override
    public boolean hasCompactRows() {
        return false;
    }

    @Override
    public void addRows(LinearModel model, int agent) {}

    @Override
    public Map<String, Object> fields(Names goods) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vectors", JsonText.byName(goods, good -> mentions(good) ? List.of(vectorOf(good)) : null));
        if (prime != null) {
            fields.put("prime", prime);
        }
        return fields;
    }
}
