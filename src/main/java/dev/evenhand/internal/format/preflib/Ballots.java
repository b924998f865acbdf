package dev.evenhand.internal.format.preflib;

import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rankings of goods, which become values once each rank has its points. */
public record Ballots(List<String> goods, List<Ballot> ballots) {
    /** What some voters all said: the goods at each rank, best first. */
    public record Ballot(int voters, List<int[]> ranks) {}

    /** Without points, the ranks of the longest ballot count down to 1. */
    public Draft draft(@Nullable List<BigDecimal> points, boolean forbidMissing, Consumer<String> warnings) {
        int depth =
                ballots.stream().mapToInt(ballot -> ballot.ranks().size()).max().orElse(0);
        List<BigDecimal> worth = points != null
                ? points
                : IntStream.range(0, depth)
                        .mapToObj(rank -> BigDecimal.valueOf(depth - (long) rank))
                        .toList();
        if (worth.size() != depth) {
            String mismatch = Mentions.of(Setting.POINTS) + " gives " + Words.count(worth.size(), "number") + " for "
                    + Words.count(depth, "rank") + ". ";
            if (worth.size() > depth) {
                throw new InvalidInputException(mismatch + "Give one per rank, best first.");
            }
            warnings.accept(mismatch + "The later ranks are worth 0.");
        }
        Draft draft = new Draft();
        draft.goods = goods;
        draft.agents = Names.numbered(
                "agent", ballots.stream().mapToInt(Ballot::voters).sum());
        List<DecimalRow> rows = new ArrayList<>();
        for (Ballot ballot : ballots) {
            DecimalRow row = new DecimalRow(goods.size());
            BitSet missing = new BitSet();
            missing.set(0, goods.size());
            for (int rank = 0; rank < ballot.ranks().size(); rank++) {
                for (int good : ballot.ranks().get(rank)) {
                    row.set(good, rank < worth.size() ? worth.get(rank) : BigDecimal.ZERO);
                    missing.clear(good);
                }
            }
            List<String> forbidden =
                    forbidMissing ? missing.stream().mapToObj(goods::get).toList() : List.of();
            for (int voter = 0; voter < ballot.voters(); voter++) {
                draft.forbidden.put(draft.agents.get(rows.size()), forbidden);
                rows.add(row);
            }
        }
        draft.rows = rows;
        return draft;
    }
}
