package dev.evenhand.internal.problem;

import dev.evenhand.internal.matroid.GoodsMatroid;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that makes an allocation feasible or not, as the user gave it.
 *
 * @param forbidden per agent, the goods that they may not hold
 * @param required per agent, the goods of which they hold at least one copy
 */
public record Constraints(
        List<Category> categories,
        @Nullable GoodsMatroid matroid,
        int[] copies,
        int[] copiesPerAgent,
        List<BitSet> forbidden,
        List<BitSet> required,
        boolean leftovers) {
    public Constraints withCategories(List<Category> others, @Nullable GoodsMatroid otherMatroid) {
        return new Constraints(others, otherMatroid, copies, copiesPerAgent, forbidden, required, leftovers);
    }

    public Constraints withLists(List<BitSet> otherForbidden, List<BitSet> otherRequired) {
        return new Constraints(categories, matroid, copies, copiesPerAgent, otherForbidden, otherRequired, leftovers);
    }

    public Constraints withLeftovers() {
        return new Constraints(categories, matroid, copies, copiesPerAgent, forbidden, required, true);
    }
}
