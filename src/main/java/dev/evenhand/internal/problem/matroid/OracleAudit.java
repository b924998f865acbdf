package dev.evenhand.internal.problem.matroid;

import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Looks for answers of a user's independence test that break the axioms: everywhere if it is small, else by probes. */
public final class OracleAudit {
    private static final int EXHAUSTIVE_UP_TO = 13;
    private static final int PROBED_GOODS = 20_000;

    private final OracleMatroid matroid;

    private OracleAudit(OracleMatroid matroid) {
        this.matroid = matroid;
    }

    public static void run(OracleMatroid matroid) {
        if (!matroid.test(new BitSet())) {
            throw OracleMatroid.contradiction("it calls the empty set dependent");
        }
        OracleAudit audit = new OracleAudit(matroid);
        if (matroid.size() <= EXHAUSTIVE_UP_TO) {
            audit.everySet();
        } else {
            audit.randomSets();
        }
    }

    private void everySet() {
        for (long mask = 1; mask < 1L << matroid.size(); mask++) {
            BitSet set = BitSet.valueOf(new long[] {mask});
            if (matroid.test(set)) {
                checkSubsets(set);
                // The set is a basis of all the goods that it cannot take, so no basis of them may be larger.
                BitSet closure = (BitSet) set.clone();
                IntStream.range(0, matroid.size())
                        .filter(good -> !matroid.test(with(set, good)))
                        .forEach(closure::set);
                for (long subset = closure.toLongArray()[0], all = subset; subset > 0; subset = (subset - 1) & all) {
                    if (Long.bitCount(subset) == set.cardinality() + 1) {
                        BitSet larger = BitSet.valueOf(new long[] {subset});
                        if (matroid.test(larger)) {
                            throw cannotGrow(set, larger);
                        }
                    }
                }
            }
        }
    }

    private void randomSets() {
        Random random = new Random(0);
        List<Integer> goods =
                new ArrayList<>(IntStream.range(0, matroid.size()).boxed().toList());
        for (int probed = 0; probed < PROBED_GOODS; ) {
            Collections.shuffle(goods, random);
            List<Integer> sample = goods.subList(0, 2 + random.nextInt(Math.min(goods.size(), 200) - 1));
            BitSet first =
                    matroid.basis(sample.stream().mapToInt(Integer::intValue).toArray(), Clock.unlimited());
            Collections.shuffle(sample, random);
            BitSet second =
                    matroid.basis(sample.stream().mapToInt(Integer::intValue).toArray(), Clock.unlimited());
            checkSubsets(first);
            checkSubsets(second);
            if (first.cardinality() != second.cardinality()) {
                throw first.cardinality() < second.cardinality()
                        ? cannotGrow(first, second)
                        : cannotGrow(second, first);
            }
            probed += sample.size();
        }
    }

    private void checkSubsets(BitSet independent) {
        independent.stream().forEach(good -> {
            BitSet subset = (BitSet) independent.clone();
            subset.clear(good);
            if (!matroid.test(subset)) {
                throw OracleMatroid.contradiction(matroid.describe(independent) + " is independent, but its subset "
                        + matroid.describe(subset) + " is not");
            }
        });
    }

    private InvalidInputException cannotGrow(BitSet smaller, BitSet larger) {
        return OracleMatroid.contradiction(matroid.describe(smaller) + " and " + matroid.describe(larger)
                + " are independent, but the first cannot grow by any good of the second");
    }

    private static BitSet with(BitSet set, int good) {
        BitSet larger = (BitSet) set.clone();
        larger.set(good);
        return larger;
    }
}
