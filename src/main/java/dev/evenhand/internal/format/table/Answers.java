package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.format.reading.Points;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What each agent says of each good. Later lists may still add agents and goods. */
final class Answers {
    private static final int TELLING_DEPTH = 3;
    private static final int AGENTS_JUDGED_BY = 40;

    /** What people write among ranks for a good that they do not want. */
    private static final Set<Double> UNRANKED = Set.of(9.0, 99.0, 999.0);

    final Roster agents;
    final Roster goods;

    /** Whether the numbers are ranks, 1 being best. */
    final boolean ranked;

    private final List<DecimalRow> rows = new ArrayList<>();
    private final List<BitSet> given = new ArrayList<>();
    private final List<BitSet> forbidden = new ArrayList<>();
    private boolean shared;
    private int depth;

    Answers(Roster agents, Roster goods, boolean ranked) {
        this.agents = agents;
        this.goods = goods;
        this.ranked = ranked;
    }

    /** Makes the first agent's answers everyone's. */
    void share() {
        shared = true;
    }

    /** Counts ranks down from here at least, though nobody may have given so many. */
    void deepen(int ranks) {
        depth = Math.max(depth, ranks);
    }

    boolean has(int agent, int good) {
        return agent < given.size() && given.get(agent).get(good);
    }

    void put(int agent, int good, Entry entry) {
        DecimalRow row = grown(agent);
        if (entry.forbidden()) {
            forbidden.get(agent).set(good);
        }
        if (entry.number() != null) {
            given.get(agent).set(good);
            row.set(good, entry.value());
            deepen(ranked ? entry.value().intValue() : 0);
        }
    }

    private DecimalRow grown(int agent) {
        if (rows.size() <= agent || rows.get(agent).size() < goods.size()) {
            Maxima.checkSize(agents.size(), goods.size());
        }
        while (rows.size() <= agent) {
            rows.add(new DecimalRow(goods.size()));
            given.add(new BitSet());
            forbidden.add(new BitSet());
        }
        DecimalRow row = rows.get(agent);
        while (row.size() < goods.size()) {
            row.add(0);
        }
        return row;
    }

    /** Whether most agents give each of 1, 2, 3 and so on once. */
    boolean looksRanked(boolean mayMeanOrder) {
        int[] depths = IntStream.range(0, rows.size())
                .filter(agent -> !given.get(agent).isEmpty())
                .limit(AGENTS_JUDGED_BY)
                .map(this::depthOfRanking)
                .toArray();
        long rankings = Arrays.stream(depths).filter(ranks -> ranks > 0).count();
        boolean telling = Arrays.stream(depths)
                .anyMatch(ranks -> ranks >= TELLING_DEPTH
                        || (ranks > 1 && (mayMeanOrder || goods.size() > ranks || rankings >= TELLING_DEPTH)));
        return rankings > 1 && 2 * rankings > depths.length && telling;
    }

    private int depthOfRanking(int agent) {
        double[] numbers = numbersOf(agent)
                .filter(number -> number > 0 && !(number > goods.size() && UNRANKED.contains(number)))
                .sorted()
                .toArray();
        return IntStream.range(0, numbers.length).allMatch(k -> numbers[k] == k + 1) ? numbers.length : 0;
    }

    private DoubleStream numbersOf(int agent) {
        return given.get(agent).stream()
                .mapToDouble(good -> rows.get(agent).get(good).doubleValue());
    }

    /** Whether the numbers are whole, and small enough to be ranks. */
    boolean couldBeRanked() {
        return IntStream.range(0, rows.size())
                .allMatch(agent ->
                        numbersOf(agent).allMatch(number -> number == Math.rint(number) && number <= goods.size()));
    }

    void fill(Draft draft, Pairs pairs, Desk desk) {
        Points points = Points.of(desk.settings());
        if (!ranked && !points.given().isEmpty()) {
            throw desk.account.ask(new Doubt(
                    Doubt.Place.WHOLE,
                    "Points are for ranks, and this table is read as values. Leave the points out.",
                    Way.of("the cells are ranks, 1 being best", Setting.RANKS)));
        }
        boolean chores = desk.isOn(Setting.CHORES);
        List<Entry> worth = ranked ? worthOfRanks(points, chores, desk.account) : List.of();
        draft.agents = agents.names();
        draft.goods = goods.names();
        List<DecimalRow> values = new ArrayList<>();
        boolean anyMissing = false;
        for (int agent = 0; agent < agents.size(); agent++) {
            int source = shared ? 0 : agent;
            DecimalRow row = grown(source);
            BitSet never = (BitSet) forbidden.get(source).clone();
            BitSet missing = new BitSet();
            missing.set(0, goods.size());
            missing.andNot(given.get(source));
            missing.andNot(never);
            anyMissing |= !missing.isEmpty();
            if (points.forbidsMissing()) {
                never.or(missing);
            }
            values.add(ranked ? valued(row, worth, never) : row);
            for (int good = never.nextSetBit(0); good >= 0; good = never.nextSetBit(good + 1)) {
                pairs.forbid(agent, good);
            }
        }
        draft.rows = values;
        points.warnUnlessAnyMissing(anyMissing, desk.account);
        if (anyMissing && points.forbidsMissing()) {
            desk.account.say("An agent never gets a good that they leave out.");
        } else if (anyMissing && chores && !ranked) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "A chore with no cost is read as free, so it will go to whoever left it empty.",
                    Way.of("they cannot do it", Setting.MISSING, "forbidden")));
        }
    }

    /** By rank; at 0 stands the worth of a good with no rank. */
    private List<Entry> worthOfRanks(Points points, boolean chores, Account account) {
        List<Entry> worth = new ArrayList<>(points.forRanks(depth, account));
        boolean byDefault = points.given().isEmpty();
        if (chores && byDefault) {
            Collections.reverse(worth);
        }
        BigDecimal highest =
                worth.stream().map(Entry::value).max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
        Entry unranked = Entry.of(!chores ? BigDecimal.ZERO : byDefault ? highest.add(BigDecimal.ONE) : highest);
        account.say("The ranks, from the first on, " + (chores ? "cost " : "are worth ")
                + Words.list(worth.stream().map(Entry::toString).toList())
                + (points.forbidsMissing() ? "." : "; no rank, " + unranked + "."));
        if (depth > goods.size() && byDefault) {
            account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "The ranks go up to " + depth + ", though there are only " + Words.count(goods.size(), "good")
                            + ".",
                    Way.of("the cells are values", Setting.SCORES)));
        }
        worth.add(0, unranked);
        return worth;
    }

    private static DecimalRow valued(DecimalRow ranks, List<Entry> worth, BitSet never) {
        DecimalRow row = new DecimalRow(ranks.size());
        for (int good = 0; good < ranks.size(); good++) {
            Entry entry = worth.get(ranks.get(good).intValue());
            if (entry.forbidden()) {
                never.set(good);
            }
            if (!never.get(good)) {
                row.set(good, entry.value());
            }
        }
        return row;
    }
}
