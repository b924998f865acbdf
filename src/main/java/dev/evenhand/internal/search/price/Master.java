package dev.evenhand.internal.search.price;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.search.lp.Simplex;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program that mixes known bundles, and asks the pricers for better ones at its prices. A box round the
 * prices keeps them from swinging, after Marsten, Hogan and Blankenship (1975). Of each team only the first has bundles.
 */
final class Master {
    /** A bundle's part in the mix. */
    record Portion(Offer offer, double level) {}

    /** Levels closer than this to a whole number count as whole. */
    static final double NOISE = 1e-4;

    /** The inverse of the basis has the square of this many doubles. */
    private static final int MOST_ROWS = 3_000;

    private static final long PRICING_STEPS = 400_000;
    private static final int NEW_COLUMNS_PER_AGENT = 3;

    /** A bundle must gain this much to be worth a pivot. */
    private static final double LEAST_GAIN = 1e-9;

    /** What an agent with no bundle costs: more than any prices. */
    private static final double NO_BUNDLE = 2 * Market.HIGHEST_PRICE;

    /** Half the box's width, for bundles of one good. Narrower boxes take fewer rounds and are widened more often. */
    private static final double FIRST_WIDTH = 0.02;

    private static final int WIDENING = 3;

    /** Far beyond the program's own error. */
    private static final double CLEAR_MARGIN = 1e-5;

    /** Small beside the cost of 1 for going over any row. */
    private static final double THRIFT = 0.02;

    /** More columns save pricing, and slow every pivot. */
    private static final int COLUMNS_PER_ROW = 8;

    private static final int LEAST_COLUMNS = 1000;

    private static final class Entry {
        final Simplex.Column column;
        final long score;
        int lastUsed;

        Entry(Simplex.Column column, long score, int lastUsed) {
            this.column = column;
            this.score = score;
            this.lastUsed = lastUsed;
        }
    }

    private final Market market;
    private final Branch branch;
    private final int rows;
    private final Simplex program;
    private final Simplex.Column[] ceilings;
    private final Map<Offer, Entry> entries = new LinkedHashMap<>();
    private final int[] teamSize;
    private long[] supply;
    private List<int[]> teams = List.of();
    private double width;
    private int round;

    /** Whether the program is rewarded for keeping below the last level, so that a mix does more than scrape by. */
    private boolean isThrifty;

    private Quote quote;

    Master(Market market, Branch branch) {
        this.market = market;
        this.branch = branch;
        rows = market.rows();
        teamSize = new int[market.agents];
        supply = market.supply;
        program = new Simplex(IntStream.range(0, rows + market.agents)
                .mapToDouble(row -> row < rows ? market.supply[row] : 0)
                .toArray());
        ceilings = new Simplex.Column[rows];
        Arrays.setAll(ceilings, row -> program.add(new int[] {row}, -1, 0));
        for (int agent = 0; agent < market.agents; agent++) {
            program.identity(rows + agent).cost = market.isScoreless() ? -1 : -NO_BUNDLE;
        }
        quote = Quote.guess(market, new long[rows]);
    }

    static boolean fits(Market market) {
        return market.rows() + market.agents <= MOST_ROWS;
    }

    /** The lowest bound since {@link #begin}. */
    Quote quote() {
        return quote;
    }

    Simplex.Column[] basis() {
        return program.basis();
    }

    void goBackTo(Simplex.Column[] basis, Clock clock) {
        program.goBackTo(basis, clock);
    }

    List<int[]> teams() {
        return teams;
    }

    /** Whether the bundle is new to the program. */
    boolean add(Offer offer) {
        int known = entries.size();
        Entry entry = entries.computeIfAbsent(offer, this::enter);
        boolean isNew = entries.size() > known || !entry.column.enabled;
        entry.column.enabled = true;
        entry.lastUsed = round;
        return isNew;
    }

    private Entry enter(Offer offer) {
        long score = market.score.of(offer.agent(), offer.utility());
        return new Entry(market.addColumn(program, offer, score / Score.UNIT), score, round);
    }

    /** The bundles that were last of use, the latest last. */
    List<Offer> offers() {
        return entries.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().lastUsed))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Starts on the branch as it stands, from a wider branch's quote, with the columns that could still reach the threshold. */
    void begin(Quote wider, long threshold, Clock clock) {
        quote = wider;
        renewTeams();
        renewSupply();
        forgetOldColumns();
        entries.forEach((offer, entry) -> entry.column.enabled = teamSize[offer.agent()] > 0
                && isAllowed(offer)
                && (wider.isGuess() || market.isScoreless() || loss(offer, entry) <= wider.bound() - threshold));
        clock.spend(3L * entries.size() + market.agents * (long) market.goods / 8);
        if (market.isScoreless()) {
            width = 1;
            centreBox(new double[rows]);
            isThrifty = rows > market.firstLevel;
            if (isThrifty) {
                program.identity(rows - 1).cost = THRIFT;
            }
        } else {
            width = (round > 0 ? WIDENING : 1)
                    * FIRST_WIDTH
                    * Math.min(1, (double) market.agents / Math.max(1, market.goods));
            centreBox(Arrays.stream(wider.prices())
                    .mapToDouble(price -> price / Score.UNIT)
                    .toArray());
        }
    }

    private void renewTeams() {
        teams = branch.teams();
        int[] before = teamSize.clone();
        Arrays.fill(teamSize, 0);
        teams.forEach(team -> teamSize[team[0]] = team.length);
        for (int agent = 0; agent < teamSize.length; agent++) {
            program.shiftRightHandSide(rows + agent, teamSize[agent] - before[agent]);
        }
    }

    private void renewSupply() {
        long[] before = supply;
        supply = branch.supply();
        for (int row = market.goods; row < market.firstLevel; row++) {
            program.shiftRightHandSide(row, (double) (supply[row] - before[row]));
        }
    }

    private void forgetOldColumns() {
        int most = LEAST_COLUMNS + COLUMNS_PER_ROW * (rows + market.agents);
        if (entries.size() > most) {
            int oldest = entries.values().stream()
                    .mapToInt(entry -> entry.lastUsed)
                    .sorted()
                    .toArray()[entries.size() - most * 2 / 3];
            entries.values().removeIf(entry -> entry.lastUsed < oldest && program.discard(entry.column));
        }
    }

    private boolean isAllowed(Offer offer) {
        int agent = offer.agent();
        return offer.utility() >= branch.floor[agent]
                && offer.utility() <= branch.cap[agent]
                && branch.allows(agent, offer.goods());
    }

    private long loss(Offer offer, Entry entry) {
        return quote.surpluses()[offer.agent()] - entry.score + market.cost(offer, quote.prices());
    }

    private void centreBox(double[] centre) {
        for (int row = 0; row < rows; row++) {
            program.identity(row).cost = market.toUnits(row, centre[row] - width) / Score.UNIT;
            ceilings[row].cost = -market.toUnits(row, centre[row] + width) / Score.UNIT;
        }
    }

    /**
     * Adds columns until the bound is below the threshold or can fall no more. False if the clock ended first.
     *
     * @param isHasty whether to stop as soon as a mix shows that the bound cannot fall below the threshold
     */
    boolean converge(long threshold, boolean isHasty, Clock clock) {
        double needed = threshold / Score.UNIT;
        for (boolean mayCut = isHasty && !market.isScoreless(); quote.bound() >= threshold; mayCut = false) {
            Simplex.End end = program.solve(mayCut ? needed - CLEAR_MARGIN : Double.NEGATIVE_INFINITY, clock);
            if (end == Simplex.End.STOPPED) {
                return false;
            }
            round++;

            entries.values()
                    .forEach(entry -> entry.lastUsed = program.level(entry.column) > 0 ? round : entry.lastUsed);
            boolean survives = market.isScoreless()
                    ? !isThrifty && program.objective() > -NOISE
                    : isHasty && program.objective() > needed + CLEAR_MARGIN && !boxBinds();
            if (end == Simplex.End.OPTIMAL && survives) {
                break;
            }
            if (!price(clock) && end == Simplex.End.OPTIMAL && !loosenBox()) {
                break;
            }
            forgetOldColumns();
        }
        return true;
    }

    /** Tells whether the box held the prices back. */
    private boolean loosenBox() {
        if (isThrifty) {
            isThrifty = false;
            centreBox(new double[rows]);
            return true;
        }
        if (market.isScoreless() || !boxBinds() || width > market.highestPrice) {
            return false;
        }
        width *= WIDENING;
        centreBox(program.duals());
        return true;
    }

    /** What the bound would be with the known bundles alone. */
    long estimate() {
        return Math.min(quote.bound(), (long) (program.objective() * Score.UNIT));
    }

    /** The bundles in the basis. */
    Set<Offer> basicOffers() {
        Set<Simplex.Column> basis = Set.of(program.basis());
        return entries.keySet().stream()
                .filter(offer -> basis.contains(requireNonNull(entries.get(offer)).column))
                .collect(Collectors.toSet());
    }

    /** Whether any bundle was added. */
    private boolean price(Clock clock) {
        long[] prices = market.toUnits(program.duals());
        long[] surpluses = new long[market.agents];
        long bound = market.priceOfAll(branch, prices);
        boolean added = false;
        List<Offer> found = new ArrayList<>();
        for (int[] team : teams) {
            int agent = team[0];
            double dual = program.duals()[rows + agent];
            long known = program.level(program.identity(rows + agent)) > NOISE
                    ? Score.IMPOSSIBLE
                    : (long) (dual * Score.UNIT);
            long useful = (long) ((dual + LEAST_GAIN) * Score.UNIT);
            found.clear();
            long best = market.shop
                    .pricer(agent)
                    .best(
                            new Pricer.Ask(market, branch, agent, prices),
                            known,
                            (goods, utility, surplus) -> {
                                if (surplus > useful) {
                                    found.add(new Offer(agent, goods, utility));
                                }
                                return surplus;
                            },
                            PRICING_STEPS,
                            clock);
            if (best == Score.IMPOSSIBLE) {
                quote = new Quote(prices, surpluses, Score.IMPOSSIBLE);
                return false;
            }
            for (int member : team) {
                surpluses[member] = best;
                bound += best;
            }
            for (Offer offer :
                    found.subList(Math.max(0, found.size() - NEW_COLUMNS_PER_AGENT * team.length), found.size())) {
                added |= add(offer);
            }
        }
        quote = quote.orLower(new Quote(prices, surpluses, bound));
        return added;
    }

    private boolean boxBinds() {
        return IntStream.range(0, rows)
                .anyMatch(row -> program.level(ceilings[row]) > NOISE
                        || (program.level(program.identity(row)) > NOISE
                                && !(market.mayBeSlack(row) && program.identity(row).cost == 0)));
    }

    /** The bundles in the mix, agent by agent. */
    List<Portion> mix() {
        List<Portion> mix = new ArrayList<>();
        entries.forEach((offer, entry) -> {
            if (program.level(entry.column) > NOISE) {
                mix.add(new Portion(offer, program.level(entry.column)));
            }
        });
        mix.sort(Comparator.comparingInt(portion -> portion.offer.agent()));
        return mix;
    }

    /** A quota that the mix leaves between none and its min, and the part of that min which it has. */
    record Gap(int quota, double part) {}

    Stream<Gap> gaps() {
        double[] counts = new double[rows];
        for (Portion portion : market.firstLevel == market.goods ? List.<Portion>of() : mix()) {
            market.forEachUse(portion.offer, (row, amount) -> counts[row] -= amount * portion.level);
        }
        return IntStream.range(0, market.minRow.length)
                .filter(quota -> market.minRow[quota] != Market.NO_ROW && !branch.isOpened(quota))
                .mapToObj(quota -> new Gap(
                        quota,
                        counts[market.minRow[quota]]
                                / market.problem.quotas().get(quota).min()))
                .filter(gap -> gap.part > NOISE && gap.part < 1 - NOISE);
    }
}
