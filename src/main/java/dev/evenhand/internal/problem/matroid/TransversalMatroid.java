package dev.evenhand.internal.problem.matroid;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set is independent when its goods can each take a different slot. Unmentioned goods have no entry. */
public record TransversalMatroid(List<String> slotNames, int[] @Nullable [] slots) implements GoodsMatroid {
    private static final int SEARCHES_PER_LOOK_AT_CLOCK = 64;

    @Override
    public String kind() {
        return "transversal";
    }

    @Override
    public boolean mentions(int good) {
        return slots[good] != null;
    }

    public int[] slotsOf(int good) {
        return requireNonNull(slots[good]);
    }

    @Override
    public int rank(int[] goods, Clock clock) {
        return Matchings.size(goods.length, k -> slotsOf(goods[k]), clock);
    }

    @Override
    public IndependentSet emptySet(Clock clock) {
        return new Matching(clock);
    }

    private final class Matching implements IndependentSet {
        private final int[] holder = new int[slotNames.size()];
        private final int[] cameFrom = new int[slotNames.size()];
        private final long[] seenAt = new long[slotNames.size()];
        private final IntArrayList reached = new IntArrayList();
        private final Clock clock;
        private long visit;

        Matching(Clock clock) {
            this.clock = clock;
            Arrays.fill(holder, -1);
        }

        @Override
        public boolean canAdd(int good) {
            return freeSlotFor(good) >= 0;
        }

        @Override
        public int[] circuit(int good) {
            freeSlotFor(good);
            int[] members = reached.toArray();
            Arrays.setAll(members, k -> holder[members[k]]);
            return members;
        }

        @Override
        public void add(int good) {
            for (int slot = freeSlotFor(good); slot >= 0; slot = cameFrom[slot]) {
                holder[slot] = cameFrom[slot] < 0 ? good : holder[cameFrom[slot]];
            }
        }

        @Override
        public void remove(int good) {
            for (int slot : slotsOf(good)) {
                if (holder[slot] == good) {
                    holder[slot] = -1;
                }
            }
        }

        /** The end of a shortest alternating path, or -1. */
        private int freeSlotFor(int good) {
            if (++visit % SEARCHES_PER_LOOK_AT_CLOCK == 0) {
                clock.abortIfLate();
            }
            reached.elementsCount = 0;
            for (int next = -1; next < reached.size(); next++) {
                int from = next < 0 ? -1 : reached.get(next);
                for (int slot : slotsOf(from < 0 ? good : holder[from])) {
                    if (seenAt[slot] != visit) {
                        seenAt[slot] = visit;
                        cameFrom[slot] = from;
                        if (holder[slot] < 0) {
                            return slot;
                        }
                        reached.add(slot);
                    }
                }
            }
            return -1;
        }
    }

    @Override
    public int stepsPerTest() {
        return CHEAP_TEST;
    }

    @Override
    public Map<String, Object> fields(Names goods) {
        return Map.of(
                "slots",
                JsonText.byName(
                        goods,
                        good -> mentions(good)
                                ? Arrays.stream(slotsOf(good))
                                        .mapToObj(slotNames::get)
                                        .toList()
                                : null));
    }

    @Override
    public boolean hasCompactRows() {
        return true;
    }

    /** Each held good is seated in one slot, and each slot seats one at most. */
    @Override
    public void addRows(LinearModel model, int agent) {
        List<LinearModel.Row> takers =
                slotNames.stream().map(slot -> model.row("")).toList();
        for (int good : mentioned(IntStream.range(0, slots.length).toArray())) {
            LinearModel.Row seats = model.row("").plus(model.holds(agent, good), -1);
            for (int slot : slotsOf(good)) {
                int seated = model.variable(model.name("seats", agent, good) + "[" + slotNames.get(slot) + "]", 1);
                takers.get(slot).plus(seated);
                seats.plus(seated);
            }
            seats.between(0, 0);
        }
        takers.forEach(row -> row.between(0, 1));
    }
}
