package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Who never gets what, and who always does. */
final class Pairs {
    private final Map<Integer, BitSet> forbidden = new TreeMap<>();
    private final Map<Integer, BitSet> required = new TreeMap<>();

    void forbid(int agent, int good) {
        add(Role.FORBIDDEN, agent, good);
    }

    /** A pair with an agent or a good that is ignored falls away. */
    void add(Role role, int agent, int good) {
        if (agent != Roster.IGNORED && good != Roster.IGNORED) {
            (role == Role.FORBIDDEN ? forbidden : required)
                    .computeIfAbsent(agent, unused -> new BitSet())
                    .set(good);
        }
    }

    void addTo(Draft draft, Account account) {
        addTo(draft, forbidden, draft.forbidden, " forbidden", account);
        addTo(draft, required, draft.required, " agreed in advance", account);
    }

    private static void addTo(
            Draft draft, Map<Integer, BitSet> pairs, Map<String, List<String>> lists, String state, Account account) {
        pairs.forEach((agent, goods) -> lists.merge(
                draft.agents.get(agent),
                goods.stream().mapToObj(draft.goods::get).toList(),
                (before, more) -> Stream.concat(before.stream(), more.stream())
                        .map(Names::key)
                        .distinct()
                        .toList()));
        int count = pairs.values().stream().mapToInt(BitSet::cardinality).sum();
        if (count > 0) {
            int agent = pairs.keySet().iterator().next();
            account.say(Words.count(count, "pair") + (count == 1 ? " is" : " are") + state
                    + (count == 1 ? ": " : ", such as ") + Words.printable(draft.agents.get(agent)) + " with "
                    + Words.printable(
                            draft.goods.get(pairs.values().iterator().next().nextSetBit(0))) + ".");
        }
    }
}
