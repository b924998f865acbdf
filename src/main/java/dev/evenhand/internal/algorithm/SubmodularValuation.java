package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The function F of Biswas and Barman for one agent, on a set of units that changes: the value of its best few of each
 * category. It is monotone and submodular (their Lemma 3). Only the units that count towards it are kept.
 */
final class SubmodularValuation {
    static final int NONE = -1;

    /** The copies of goods, numbered, with the category of each and each category's max. */
    record Units(int[] goodOf, int[] categoryOf, int[] limits) {
        static Units of(Problem problem) {
            List<Structure.Block> blocks = problem.structure().blocks().orElseThrow();
            int[] goodOf = blocks.stream()
                    .flatMapToInt(block -> Arrays.stream(block.units()))
                    .toArray();
            int[] blockOf = Blocks.blockOf(problem);
            return new Units(
                    goodOf,
                    Arrays.stream(goodOf).map(good -> blockOf[good]).toArray(),
                    blocks.stream().mapToInt(Structure.Block::limit).toArray());
        }

        int count() {
            return goodOf.length;
        }

        int limitOf(int unit) {
            return limits[categoryOf[unit]];
        }
    }

    private final Units units;
    private final long[] row;
    private final Map<Integer, IntArrayList> top = new HashMap<>();
    private long value;

    SubmodularValuation(Units units, long[] row) {
        this.units = units;
        this.row = row;
    }

    /** F of the set. */
    long value() {
        return value;
    }

    /** F of this unit alone. */
    long of(int unit) {
        return units.limitOf(unit) == 0 ? 0 : row[units.goodOf[unit]];
    }

    /** The unit that would no longer count if a better one of this unit's category came. */
    int displacedBy(int unit) {
        IntArrayList counted = topBeside(unit);
        int least = NONE;
        for (int k = 0; counted.size() == units.limitOf(unit) && k < counted.size(); k++) {
            least = least == NONE || of(counted.get(k)) < of(least) ? counted.get(k) : least;
        }
        return least;
    }

    void add(int unit) {
        topBeside(unit).add(unit);
        value += of(unit);
    }

    void remove(int unit) {
        topBeside(unit).removeElement(unit);
        value -= of(unit);
    }

    void clear() {
        top.clear();
        value = 0;
    }

    private IntArrayList topBeside(int unit) {
        return top.computeIfAbsent(units.categoryOf[unit], category -> new IntArrayList());
    }
}
