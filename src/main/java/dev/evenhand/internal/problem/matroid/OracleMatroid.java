package dev.evenhand.internal.problem.matroid;

import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A user's matroid, known only through its independence test. */
public final class OracleMatroid implements GoodsMatroid {
    private static final int REMEMBERED_ANSWERS = 1 << 16;

    private final Matroid oracle;
    private final List<String> names;
    private final Map<BitSet, Boolean> answers = new HashMap<>();

    public OracleMatroid(Matroid oracle, List<String> names) {
        this.oracle = oracle;
        this.names = names;
    }

    @Override
    public String kind() {
        return "oracle";
    }

    @Override
    public boolean mentions(int good) {
        return true;
    }

    @Override
    public int rank(int[] goods, Clock clock) {
        return basis(goods, clock).cardinality();
    }

    @Override
    public boolean isIndependent(int[] bundle, Clock clock) {
        BitSet goods = new BitSet();
        Arrays.stream(bundle).forEach(goods::set);
        boolean independent = goods.cardinality() == bundle.length && test(goods);
        if (independent && rank(bundle, clock) < bundle.length) {
            throw contradiction(describe(goods) + " is independent, but one of its subsets is not");
        }
        return independent;
    }

    /** The error for answers that no matroid could give. */
    public static InvalidInputException contradiction(String finding) {
        return new InvalidInputException("The independence test does not describe a matroid: " + finding
                + ". Mend the test, or write the limits as categories.");
    }

    int size() {
        return names.size();
    }

    BitSet basis(int[] goods, Clock clock) {
        BitSet basis = new BitSet();
        for (int good : goods) {
            clock.abortIfLate();
            basis.set(good);
            basis.set(good, test(basis));
        }
        return basis;
    }

    String describe(BitSet goods) {
        return goods.stream().mapToObj(names::get).collect(joining(", ", "{", "}"));
    }

    synchronized boolean test(BitSet goods) {
        Boolean known = answers.get(goods);
        if (known != null) {
            return known;
        }
        Set<String> named = new LinkedHashSet<>();
        goods.stream().forEach(good -> named.add(names.get(good)));
        boolean independent;
        try {
            independent = oracle.isIndependent(Collections.unmodifiableSet(named));
        } catch (RuntimeException e) {
            throw new InvalidInputException("The independence test failed on " + describe(goods) + ": " + e, e);
        }
        if (answers.size() == REMEMBERED_ANSWERS) {
            answers.clear();
        }
        answers.put((BitSet) goods.clone(), independent);
        return independent;
    }

    @Override
    public IndependentSet emptySet(Clock clock) {
        return new Tested(clock);
    }

    private final class Tested implements IndependentSet {
        private final BitSet held = new BitSet();
        private final Clock clock;

        Tested(Clock clock) {
            this.clock = clock;
        }

        @Override
        public boolean canAdd(int good) {
            clock.abortIfLate();
            held.set(good);
            boolean independent = test(held);
            held.clear(good);
            return independent;
        }

        @Override
        public int[] circuit(int good) {
            IntArrayList members = new IntArrayList();
            for (int member : held.stream().toArray()) {
                held.clear(member);
                if (canAdd(good)) {
                    members.add(member);
                }
                held.set(member);
            }
            if (members.isEmpty() && rank(new int[] {good}, clock) == 1) {
                throw contradiction("{" + names.get(good) + "} and " + describe(held)
                        + " are independent, but the first cannot grow to the size of the second by its goods");
            }
            return members.toArray();
        }

        @Override
        public void add(int good) {
            held.set(good);
        }

        @Override
        public void remove(int good) {
            held.clear(good);
            if (!test(held)) {
                throw contradiction(describe(held) + " is dependent, but independent with " + names.get(good));
            }
        }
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

    /** A test is code, so a fingerprint can tell only that there is one. */
    @Override
    public Map<String, Object> fields(Names goods) {
        return Map.of();
    }

    /** The user's own test. */
    public Matroid oracle() {
        return oracle;
    }
}
