package dev.evenhand.reference;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The definitions, applied to every allocation. A bundle is a number whose digits count each good's copies. */
public final class Exhaustive {
    private static final MathContext DIGITS = new MathContext(60);

    public final List<int[]> feasible = new ArrayList<>();
    private final Sample sample;
    private final int[] place;
    private final int[][] counts;
    private final boolean[][] allowed;
    private final long[][] value;
    private final long[][] worth;
    private final Fraction[] shares;

    public Exhaustive(Sample sample) {
        this.sample = sample;
        place = Sample.filled(sample.goods + 1, 1);
        for (int g = 0; g < sample.goods; g++) {
            place[g + 1] = place[g] * (sample.copies[g] + 1);
        }
        int bundles = place[sample.goods];
        counts = new int[bundles][];
        Arrays.setAll(counts, b -> goods().map(g -> b % place[g + 1] / place[g]).toArray());
        allowed = new boolean[sample.agents][bundles];
        value = new long[sample.agents][bundles];
        worth = new long[sample.agents][bundles];
        boolean[][] acceptable = new boolean[sample.agents][bundles];
        agents().forEach(i -> IntStream.range(0, bundles).forEach(b -> {
            allowed[i][b] = sample.mayHold(i, counts[b]);
            acceptable[i][b] = allowed[i][b] && sample.hasEnough(i, counts[b]);
            value[i][b] = sample.value(i, counts[b]);
            worth[i][b] = allowed[i][b]
                    ? value[i][b]
                    : goodsOf(b).mapToLong(g -> worth[i][b - place[g]]).max().orElse(0);
        }));
        split(acceptable, sample.leftovers, new int[sample.agents], 0, bundles - 1, found -> {
            if (sample.meetsQuotas(i -> counts[found[i]])) {
                feasible.add(found.clone());
            }
        });
        shares = agents().mapToObj(this::searchShare).toArray(Fraction[]::new);
    }

    private void split(
            boolean[][] acceptable, boolean leftovers, int[] chosen, int agent, int rest, Consumer<int[]> found) {
        if (agent == chosen.length) {
            found.accept(chosen);
            return;
        }
        for (int b = agent == chosen.length - 1 && !leftovers ? rest : 0; b <= rest; b++) {
            if (acceptable[agent][b] && contains(rest, b)) {
                chosen[agent] = b;
                split(acceptable, leftovers, chosen, agent + 1, rest - b, found);
            }
        }
    }

    private boolean contains(int whole, int part) {
        for (int g = 0; g < sample.goods; g++) {
            if (counts[part][g] > counts[whole][g]) {
                return false;
            }
        }
        return true;
    }

    private Fraction searchShare(int agent) {
        long[] best = {sample.chores ? value[agent][counts.length - 1] : 0, 1};
        Consumer<int[]> keep = split -> {
            int worst = 0;
            for (int j = 1; j < split.length; j++) {
                worst = compare(
                                        value[agent][split[j]],
                                        sample.weights[worst],
                                        value[agent][split[worst]],
                                        sample.weights[j])
                                < 0
                        ? j
                        : worst;
            }
            if (compare(value[agent][split[worst]], best[1], best[0], sample.weights[worst]) > 0) {
                best[0] = value[agent][split[worst]];
                best[1] = sample.weights[worst];
            }
        };
        if (sample.hasOwnShares()) {
            boolean[][] own = new boolean[sample.agents][];
            Arrays.fill(own, allowed[agent]);
            split(own, true, new int[sample.agents], 0, counts.length - 1, keep);
        } else {
            feasible.forEach(keep);
        }
        return Fraction.of(best[0], best[1]).times(Fraction.of(sample.weights[agent]));
    }

    /** One product against another, in 128 bits. */
    private static int compare(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }

    public IntStream agents() {
        return IntStream.range(0, sample.agents);
    }

    private IntStream goods() {
        return IntStream.range(0, sample.goods);
    }

    private IntStream goodsOf(int bundle) {
        return goods().filter(g -> counts[bundle][g] > 0);
    }

    public Fraction share(int agent) {
        return shares[agent];
    }

    public long own(int[] allocation, int agent) {
        return value[agent][allocation[agent]];
    }

    private LongStream values(int[] allocation) {
        return agents().mapToLong(i -> own(allocation, i));
    }

    public int[] numbered(Map<String, List<String>> allocation) {
        return agents().map(i -> allocation.get(Sample.agent(i)).stream()
                        .mapToInt(name -> place[Sample.index(name)])
                        .sum())
                .toArray();
    }

    public Map<String, List<String>> named(int[] allocation) {
        Map<String, List<String>> named = new LinkedHashMap<>();
        agents().forEach(i -> named.put(
                Sample.agent(i),
                goods().boxed()
                        .flatMap(g -> Collections.nCopies(counts[allocation[i]][g], Sample.good(g)).stream())
                        .toList()));
        return named;
    }

    public boolean meets(int[] allocation, Requirement requirement) {
        return agents().allMatch(i -> {
            long own = own(allocation, i);
            return switch (requirement.toString()) {
                case "ef", "ef1", "efx" ->
                    agents().allMatch(j -> i == j || accepts(i, allocation[i], j, allocation[j], requirement));
                case "prop" ->
                    compare(own, Arrays.stream(sample.weights).sum(), value[i][counts.length - 1], sample.weights[i])
                            >= 0;
                default ->
                    Fraction.of(own)
                                    .compareTo(
                                            Fraction.of(requirement.shareRatio().orElseThrow())
                                                    .times(shares[i]))
                            >= 0;
            };
        });
    }

    private boolean accepts(int i, int mine, int j, int theirs, Requirement notion) {
        if (isContent(i, mine, j, theirs) || (sample.chores && !allowed[i][theirs])) {
            return true;
        }
        IntStream removable =
                goodsOf(sample.chores ? mine : theirs).filter(g -> sample.units[i][g] > 0 && !sample.forbidden[i][g]);
        IntPredicate ends = g ->
                sample.chores ? isContent(i, mine - place[g], j, theirs) : isContent(i, mine, j, theirs - place[g]);
        return notion.equals(Requirement.EF1)
                ? removable.anyMatch(ends)
                : notion.equals(Requirement.EFX) && removable.allMatch(ends);
    }

    private boolean isContent(int i, int mine, int j, int theirs) {
        return compare(value[i][mine], sample.weights[j], (sample.chores ? value : worth)[i][theirs], sample.weights[i])
                >= 0;
    }

    public List<int[]> meeting(List<Requirement> requirements) {
        return feasible.stream()
                .filter(allocation -> requirements.stream().allMatch(each -> meets(allocation, each)))
                .toList();
    }

    /** Orders allocations from worst to best. */
    public Comparator<int[]> order(Rule rule) {
        return switch (rule) {
            case AUTO ->
                sample.chores
                        ? leximin(i -> Fraction.of(Math.max(1, -value[i][counts.length - 1]))
                                .times(Fraction.of(sample.weights[i])))
                        : order(Rule.NASH);
            case NASH -> comparingLong(this::positive).thenComparing(this::product);
            case MMS ->
                comparing(allocation -> mmsRatio(allocation)
                        .map(ratio -> sample.chores ? ratio.negate() : ratio)
                        .orElse(BigDecimal.ZERO));
            case LEXIMIN -> leximin(i -> Fraction.of(sample.weights[i]));
            case UTILITARIAN -> comparingLong(allocation -> values(allocation).sum());
            default -> throw new IllegalArgumentException(rule + " optimises nothing");
        };
    }

    private Comparator<int[]> leximin(IntFunction<Fraction> divisor) {
        return comparing(
                allocation -> agents().mapToObj(
                                i -> Fraction.of(own(allocation, i)).over(divisor.apply(i)))
                        .sorted()
                        .toArray(Fraction[]::new),
                Arrays::compare);
    }

    public long positive(int[] allocation) {
        return agents().filter(i -> own(allocation, i) > 0)
                .map(i -> sample.weights[i])
                .sum();
    }

    public BigDecimal product(int[] allocation) {
        return agents().filter(i -> own(allocation, i) > 0)
                .mapToObj(i -> BigDecimal.valueOf(own(allocation, i)).pow(sample.weights[i]))
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    public Optional<BigDecimal> mmsRatio(int[] allocation) {
        return agents().filter(i -> shares[i].signum() != 0)
                .mapToObj(i -> BigDecimal.valueOf(own(allocation, i))
                        .multiply(new BigDecimal(shares[i].denominator()))
                        .divide(new BigDecimal(shares[i].numerator()), DIGITS))
                .min(sample.chores ? Comparator.reverseOrder() : Comparator.naturalOrder());
    }

    /** What an agent is sure of with these bundles. */
    Fraction secured(int agent, List<int[]> bundles) {
        return agents().mapToObj(j -> Fraction.of(sample.value(agent, bundles.get(j)), sample.weights[j])
                        .times(Fraction.of(sample.weights[agent])))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public boolean isParetoOptimal(int[] allocation) {
        return feasible.stream()
                .noneMatch(other -> agents().allMatch(i -> own(other, i) >= own(allocation, i))
                        && agents().anyMatch(i -> own(other, i) > own(allocation, i)));
    }

    /** The allocations made by giving one unused copy to someone who wants it and may hold it. */
    public List<int[]> topUps(int[] allocation) {
        List<int[]> larger = new ArrayList<>();
        goodsOf(counts.length - 1 - Arrays.stream(allocation).sum())
                .forEach(g -> agents().forEach(i -> {
                    int[] next = allocation.clone();
                    next[i] += place[g];
                    if (sample.units[i][g] > 0 && allowed[i][next[i]] && sample.meetsQuotas(j -> counts[next[j]])) {
                        larger.add(next);
                    }
                }));
        return larger;
    }

    public Fraction shareInUnitsOf(int agent, int places) {
        return shares[agent].times(Fraction.of(BigDecimal.ONE.scaleByPowerOfTen(places - sample.decimals)));
    }

    /** The copies of each good in a bundle. */
    int[] counts(int bundle) {
        return counts[bundle];
    }

    /** Every bundle that obeys the agent's own limits. */
    IntStream bundlesFor(int agent) {
        return IntStream.range(0, counts.length).filter(b -> allowed[agent][b] && sample.hasEnough(agent, counts[b]));
    }

    /** The least value with which an agent accepts another's bundle. */
    long needed(int agent, int other, int[] copies, Requirement notion) {
        int b = goods().map(g -> Math.min(copies[g], sample.copies[g]) * place[g])
                .sum();
        LongStream reduced = goodsOf(b)
                .filter(g -> sample.units[agent][g] > 0 && !sample.forbidden[agent][g])
                .mapToLong(g -> worth[agent][b - place[g]]);
        long seen = notion.equals(Requirement.EF)
                ? worth[agent][b]
                : (notion.equals(Requirement.EF1) ? reduced.min() : reduced.max()).orElse(0);
        return Fraction.of(seen * sample.weights[agent], sample.weights[other]).ceiling();
    }
}
