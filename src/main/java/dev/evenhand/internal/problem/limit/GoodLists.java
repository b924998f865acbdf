package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A set of goods for each agent. */
public record GoodLists(Names agents, Names goods, List<BitSet> sets) {
    public BitSet of(int agent) {
        return sets.get(agent);
    }

    public boolean has(int agent, int good) {
        return sets.get(agent).get(good);
    }

    boolean isEmpty() {
        return sets.stream().allMatch(BitSet::isEmpty);
    }

    GoodLists emptied() {
        return new GoodLists(agents, goods, Collections.nCopies(sets.size(), new BitSet()));
    }

    GoodLists without(int agent) {
        List<BitSet> fewer = new ArrayList<>(sets);
        fewer.set(agent, new BitSet());
        return new GoodLists(agents, goods, fewer);
    }

    /** The agents whose set is not empty, with its goods. */
    public Map<String, List<String>> named() {
        Map<String, List<String>> named = new LinkedHashMap<>();
        IntStream.range(0, sets.size())
                .filter(agent -> !of(agent).isEmpty())
                .forEach(agent -> named.put(agents.get(agent), names(agent)));
        return Collections.unmodifiableMap(named);
    }

    private List<String> names(int agent) {
        return goods.of(of(agent).stream().toArray());
    }

    List<Restriction> restrictions(String verb, IntFunction<UnaryOperator<Limits>> lifting) {
        return IntStream.range(0, sets.size())
                .filter(agent -> !of(agent).isEmpty())
                .mapToObj(agent ->
                        new Restriction(agents.get(agent) + verb + Words.list(names(agent)), lifting.apply(agent)))
                .toList();
    }
}
