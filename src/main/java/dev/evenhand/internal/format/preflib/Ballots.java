package dev.evenhand.internal.format.preflib;

import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.format.reading.Points;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Rankings of goods, which become values once each rank has its points.
 *
 * @param conflicts the ranks whose names say that they are conflicts
 */
public record Ballots(List<String> goods, List<Ballot> ballots, Set<Integer> conflicts) {
    /** What some voters all said: the goods at each rank, best first. */
    public record Ballot(int voters, List<int[]> ranks) {}

    public Draft draft(Points points, Account account) {
        List<Entry> worth = worth(points, account);
        Draft draft = new Draft();
        draft.goods = goods;
        draft.agents = Names.numbered(
                "agent", ballots.stream().mapToInt(Ballot::voters).sum());
        List<DecimalRow> rows = new ArrayList<>();
        boolean anyMissing = false;
        for (Ballot ballot : ballots) {
            DecimalRow row = new DecimalRow(goods.size());
            BitSet missing = new BitSet();
            BitSet barred = new BitSet();
            missing.set(0, goods.size());
            for (int rank = 0; rank < ballot.ranks().size(); rank++) {
                for (int good : ballot.ranks().get(rank)) {
                    row.set(good, worth.get(rank).value());
                    barred.set(good, worth.get(rank).forbidden());
                    missing.clear(good);
                }
            }
            anyMissing |= !missing.isEmpty();
            if (points.forbidsMissing()) {
                barred.or(missing);
            }
            List<String> forbidden = barred.stream().mapToObj(goods::get).toList();
            for (int voter = 0; voter < ballot.voters(); voter++) {
                draft.forbidden.put(draft.agents.get(rows.size()), forbidden);
                rows.add(row);
            }
        }
        points.warnUnlessAnyMissing(anyMissing, account);
        draft.rows = rows;
        return draft;
    }

    /** The points may have an entry for a conflict or skip it. Either way it is forbidden. */
    private List<Entry> worth(Points points, Account account) {
        int depth =
                ballots.stream().mapToInt(ballot -> ballot.ranks().size()).max().orElse(0);
        if (points.given().size() > depth) {
            throw new InvalidInputException(Mentions.of(Setting.POINTS) + " gives "
                    + Words.count(points.given().size(), "number") + " for " + Words.count(depth, "rank")
                    + ". Give one per rank, best first.");
        }
        int[] barred = conflicts.stream()
                .mapToInt(Integer::intValue)
                .filter(rank -> rank < depth)
                .sorted()
                .toArray();
        boolean skipped = points.given().size() < depth;
        List<Entry> worth = new ArrayList<>(points.forRanks(depth - (skipped ? barred.length : 0), account));
        for (int rank : barred) {
            if (skipped) {
                worth.add(rank, Entry.FORBIDDEN);
            } else if (!worth.set(rank, Entry.FORBIDDEN).forbidden()) {
                account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        "Category " + (rank + 1)
                                + " is named as a conflict, so its goods are forbidden and its points are not used."));
            }
        }
        return worth;
    }
}
