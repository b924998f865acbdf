package dev.evenhand.internal.problem.matroid;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A set is independent when it contains none of the listed circuits. */
public final class CircuitMatroid implements GoodsMatroid {
    private final List<int[]> circuits;
    private final List<List<int[]>> through = new ArrayList<>();

    public CircuitMatroid(int goodCount, List<int[]> circuits) {
        this.circuits = circuits;
        for (int good = 0; good < goodCount; good++) {
            through.add(new ArrayList<>(0));
        }
        for (int[] circuit : circuits) {
            for (int good : circuit) {
                through.get(good).add(circuit);
            }
        }
    }

    @Override
    public int stepsPerTest() {
        return CHEAP_TEST;
    }

    @Override
    public Map<String, Object> fields(Names goods) {
        return Map.of("circuits", circuits.stream().map(goods::of).toList());
    }

    @Override
    public boolean hasCompactRows() {
        return true;
    }

    @Override
    public void addRows(LinearModel model, int agent) {
        circuits.forEach(circuit -> model.count("", agent, circuit).between(0, circuit.length - 1L));
    }

    @Override
    public String kind() {
        return "circuits";
    }

    @Override
    public boolean mentions(int good) {
        return !through.get(good).isEmpty();
    }

    @Override
    public int rank(int[] goods, Clock clock) {
        BitSet basis = new BitSet();
        for (int good : goods) {
            basis.set(good);
            if (through.get(good).stream()
                    .anyMatch(circuit -> Arrays.stream(circuit).allMatch(basis::get))) {
                basis.clear(good);
            }
        }
        return basis.cardinality();
    }

    /** Two circuits that break the axioms, in words, if there are any. */
    public Optional<String> axiomBreach(Function<int[], String> describe) {
        Set<BitSet> dependentSets = new HashSet<>();
        List<BitSet> sets = circuits.stream().map(CircuitMatroid::bits).toList();
        for (int a = 0; a < sets.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (!sets.get(a).intersects(sets.get(b)) || sets.get(a).equals(sets.get(b))) {
                    continue;
                }
                String breach = breach(sets.get(b), sets.get(a), dependentSets, describe);
                if (breach != null) {
                    return Optional.of("the circuits " + describe.apply(circuits.get(b)) + " and "
                            + describe.apply(circuits.get(a)) + breach);
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable String breach(
            BitSet first, BitSet second, Set<BitSet> dependentSets, Function<int[], String> describe) {
        BitSet union = (BitSet) first.clone();
        union.or(second);
        if (union.equals(first) || union.equals(second)) {
            return " lie one inside the other. Remove the larger one";
        }
        for (int shared = first.nextSetBit(0); shared >= 0; shared = first.nextSetBit(shared + 1)) {
            if (second.get(shared)) {
                BitSet rest = (BitSet) union.clone();
                rest.clear(shared);
                if (dependentSets.add(rest) && !holdsCircuit(rest)) {
                    return " overlap, so " + describe.apply(rest.stream().toArray())
                            + " must hold a circuit too, and does not. Add one, or write such clashes as categories";
                }
            }
        }
        return null;
    }

    private boolean holdsCircuit(BitSet goods) {
        return goods.stream().anyMatch(good -> closedBy(goods, good) != null);
    }

    private int @Nullable [] closedBy(BitSet held, int good) {
        for (int[] circuit : through.get(good)) {
            int k = 0;
            while (k < circuit.length && (circuit[k] == good || held.get(circuit[k]))) {
                k++;
            }
            if (k == circuit.length) {
                return circuit;
            }
        }
        return null;
    }

    private static BitSet bits(int[] goods) {
        BitSet bits = new BitSet();
        Arrays.stream(goods).forEach(bits::set);
        return bits;
    }

    @Override
    public IndependentSet emptySet(Clock clock) {
        BitSet held = new BitSet();
        return new IndependentSet() {
            @Override
            public boolean canAdd(int good) {
                return closedBy(held, good) == null;
            }

            @Override
            public int[] circuit(int good) {
                return Arrays.stream(requireNonNull(closedBy(held, good)))
                        .filter(member -> member != good)
                        .toArray();
            }

            @Override
            public void add(int good) {
                held.set(good);
            }

            @Override
            public void remove(int good) {
                held.clear(good);
            }
        };
    }
}
