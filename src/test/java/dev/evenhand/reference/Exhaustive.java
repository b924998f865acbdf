package dev.evenhand.reference;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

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
    private final long[] shares;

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
        split(
                acceptable,
                sample.leftovers,
                new int[sample.agents],
                0,
                bundles - 1,
                found -> feasible.add(found.clone()));
        shares = agents().mapToLong(this::searchShare).toArray();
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

    private long searchShare(int agent) {
        long[] best = {0};
        Consumer<int[]> keep = split -> best[0] = Math.max(
                best[0],
                Arrays.stream(split).mapToLong(b -> value[agent][b]).min().orElseThrow());
        if (sample.isPersonal()) {
            boolean[][] own = new boolean[sample.agents][];
            Arrays.fill(own, allowed[agent]);
            split(own, true, new int[sample.agents], 0, counts.length - 1, keep);
        } else {
            feasible.forEach(keep);
        }
        return best[0];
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

    public long share(int agent) {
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
            IntStream envied = Arrays.stream(allocation).filter(b -> worth[i][b] > own);
            return switch (requirement.toString()) {
                case "ef" -> envied.findAny().isEmpty();
                case "ef1" -> envied.allMatch(b -> goodsOf(b).anyMatch(g -> worth[i][b - place[g]] <= own));
                case "efx" ->
                    envied.allMatch(b -> goodsOf(b)
                            .filter(g -> sample.units[i][g] > 0 && !sample.forbidden[i][g])
                            .allMatch(g -> worth[i][b - place[g]] <= own));
                case "prop" -> own * sample.agents >= value[i][counts.length - 1];
                default ->
                    BigDecimal.valueOf(own)
                                    .compareTo(requirement
                                            .shareRatio()
                                            .orElseThrow()
                                            .multiply(BigDecimal.valueOf(shares[i])))
                            >= 0;
            };
        });
    }

    public List<int[]> meeting(List<Requirement> requirements) {
        return feasible.stream()
                .filter(allocation -> requirements.stream().allMatch(each -> meets(allocation, each)))
                .toList();
    }

    /** Orders allocations from worst to best. */
    public Comparator<int[]> order(Rule rule) {
        return switch (rule) {
            case NASH, AUTO -> comparingLong(this::positive).thenComparing(this::product);
            case MMS -> comparing(allocation -> mmsRatio(allocation).orElse(BigDecimal.ZERO));
            case LEXIMIN -> comparing(allocation -> values(allocation).sorted().toArray(), Arrays::compare);
            case UTILITARIAN -> comparingLong(allocation -> values(allocation).sum());
            default -> throw new IllegalArgumentException(rule + " optimises nothing");
        };
    }

    public long positive(int[] allocation) {
        return values(allocation).filter(v -> v > 0).count();
    }

    public BigDecimal product(int[] allocation) {
        return values(allocation)
                .filter(v -> v > 0)
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    public Optional<BigDecimal> mmsRatio(int[] allocation) {
        return agents().filter(i -> shares[i] > 0)
                .mapToObj(i -> BigDecimal.valueOf(own(allocation, i)).divide(BigDecimal.valueOf(shares[i]), DIGITS))
                .min(Comparator.naturalOrder());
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
                    if (sample.units[i][g] > 0 && allowed[i][next[i]]) {
                        larger.add(next);
                    }
                }));
        return larger;
    }

    public long shareInUnitsOf(int agent, int places) {
        return BigDecimal.valueOf(shares[agent], sample.decimals)
                .scaleByPowerOfTen(places)
                .longValueExact();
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
    long needed(int agent, int[] copies, Requirement notion) {
        int b = goods().map(g -> Math.min(copies[g], sample.copies[g]) * place[g])
                .sum();
        LongStream reduced = goodsOf(b)
                .filter(g -> sample.units[agent][g] > 0 && !sample.forbidden[agent][g])
                .mapToLong(g -> worth[agent][b - place[g]]);
        return notion.equals(Requirement.EF)
                ? worth[agent][b]
                : (notion.equals(Requirement.EF1) ? reduced.min() : reduced.max()).orElse(0);
    }
}
