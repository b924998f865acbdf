package dev.evenhand.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random samples. {@code -Dseeds=N} multiplies their number, and {@code -DfirstSeed=N} picks others. */
public final class Samples {
    private final Random random;
    private final Sample sample;
    private boolean mayBeTooTight;

    private Samples(Random random, int agents, int goods) {
        this.random = random;
        sample = new Sample(agents, goods);
    }

    public static IntStream seeds(int count) {
        int first = Integer.getInteger("firstSeed", 0);
        return IntStream.range(first, first + count * Integer.getInteger("seeds", 1));
    }

    /** A generator whose first draws differ between neighbouring seeds. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** A sample that exhaustive search can finish. */
    public static Sample small(Shape shape, int seed) {
        Random random = random(seed * 100L + shape.name().hashCode());
        int agents = random.nextInt(25) == 0 ? 1 : 2 + random.nextInt(3);
        int most = (agents == 4 ? 6 : agents == 3 ? 8 : 9)
                - (shape == Shape.COPIES || shape == Shape.MIXED || shape == Shape.EVERYTHING || shape == Shape.QUOTAS
                        ? 2
                        : 0);
        Samples samples =
                new Samples(random, agents, random.nextInt(8) == 0 ? 1 + random.nextInt(3) : most - random.nextInt(3));
        samples.mayBeTooTight = true;
        samples.drawValues(random.nextInt(9));
        samples.drawLimits(shape);
        samples.sample.leftovers = random.nextInt(4) == 0 && !samples.sample.chores;
        return samples.sample;
    }

    /** A sample so small that thousands of questions about it can be answered by trying everything. */
    public static Sample tiny(Shape shape, int seed) {
        Samples samples = new Samples(random(seed), seed % 5 < 3 ? 2 : 3, seed % 5 < 2 ? 5 : 4);
        samples.mayBeTooTight = true;
        samples.drawValues(0);
        samples.drawLimits(shape);
        samples.sample.leftovers = samples.random.nextInt(3) == 0 && !samples.sample.chores;
        return samples.sample;
    }

    /** A sample of about a dozen goods, where bounds and first guesses no longer settle everything. */
    public static Sample medium(Shape shape, int seed) {
        Random random = random(seed * 100L + shape.name().hashCode());
        Samples samples = new Samples(random, 3 + random.nextInt(3), 11 + random.nextInt(3));
        samples.drawValues(random.nextInt(9));
        samples.drawLimits(shape);
        samples.sample.leftovers = random.nextInt(4) == 0 && !samples.sample.chores;
        return samples.sample;
    }

    /** A sample of a given size with values below 100 and every good to be placed. */
    public static Sample sized(Shape shape, int agents, int goods, int seed) {
        Samples samples = new Samples(random(seed), agents, goods);
        samples.drawValues(0);
        samples.drawLimits(shape);
        return samples.sample;
    }

    /** A sample whose values are so varied that its shares and optima take long to prove. */
    public static Sample hard(int agents, int goods, int seed) {
        Samples samples = new Samples(random(seed), agents, goods);
        samples.fill(() -> 1 + samples.random.nextInt(1_000_000_000));
        samples.drawLimits(Shape.DISJOINT);
        return identical(samples.sample);
    }

    /** Multiplies the values until their sums fill the range that is kept exactly, and blurs the last digits. */
    public static Sample stretched(Sample sample, int seed) {
        Random random = random(seed);
        long largest = IntStream.range(0, sample.agents)
                .mapToLong(i -> Math.abs(sample.value(i, sample.copies)))
                .max()
                .orElseThrow();
        long factor = ((1L << 60) / sample.agents - 1000) / Math.max(1, largest);
        Arrays.setAll(
                sample.units,
                i -> Arrays.stream(sample.units[i])
                        .map(v -> v == 0 ? 0 : v * factor + random.nextInt(3))
                        .toArray());
        return sample;
    }

    /** Students who each want a few of the courses, which have several seats and may stay empty. */
    public static Sample courses(int students, int courses, int seed) {
        Samples samples = new Samples(random(seed), students, courses);
        samples.fill(() -> samples.random.nextInt(4) == 0 ? 1 + samples.random.nextInt(5) : 0);
        Arrays.fill(samples.sample.copies, students / 4);
        samples.sample.leftovers = true;
        if (seed % 2 == 0) {
            samples.sample.groups.add(new Sample.Group(
                    IntStream.range(0, courses).boxed().toList(), new int[students], Sample.filled(students, 3)));
        }
        return samples.sample;
    }

    /** Lets nobody hold more than one good, and for some seeds no fewer. */
    public static Sample oneEach(Sample sample, int seed) {
        sample.leftovers |= sample.goods > sample.agents && !sample.chores;
        sample.groups.add(new Sample.Group(
                IntStream.range(0, sample.goods).boxed().toList(),
                Sample.filled(sample.agents, seed % 3 == 1 ? 1 : 0),
                Sample.filled(sample.agents, 1)));
        return sample;
    }

    /** Makes the values whole and small, so that agents, goods and sums are often alike. */
    public static Sample coarse(Sample sample, int distinct) {
        sample.decimals = 0;
        Arrays.setAll(
                sample.units,
                i -> Arrays.stream(sample.units[i]).map(v -> v % distinct).toArray());
        return sample;
    }

    /** A sample of a given size with any style of values, and perhaps leftovers. */
    public static Sample awkward(Shape shape, int agents, int goods, int seed) {
        Samples samples = new Samples(random(seed), agents, goods);
        samples.drawValues(samples.random.nextInt(9));
        samples.drawLimits(shape);
        samples.sample.leftovers = samples.random.nextInt(4) == 0 && !samples.sample.chores;
        return samples.sample;
    }

    /** Gives every agent the first agent's values. */
    public static Sample identical(Sample sample) {
        Arrays.fill(sample.units, sample.units[0]);
        return sample;
    }

    /** Deals the copies out at random, with no regard for the limits. */
    public static Map<String, List<String>> deal(Sample sample, Random random) {
        Map<String, List<String>> allocation = new LinkedHashMap<>();
        IntStream.range(0, sample.agents).forEach(i -> allocation.put(Sample.agent(i), new ArrayList<>()));
        for (int g = 0; g < sample.goods; g++) {
            for (int copy = random.nextInt(12) == 0 ? 1 : 0; copy < sample.copies[g]; copy++) {
                allocation.get(Sample.agent(random.nextInt(sample.agents))).add(Sample.good(g));
            }
        }
        return allocation;
    }

    private void drawValues(int style) {
        switch (style) {
            case 0, 1 -> fill(() -> random.nextInt(100));
            case 2 -> fill(() -> random.nextInt(3) == 0 ? random.nextInt(10) : 0);
            case 3 -> fill(() -> random.nextInt(3));
            case 4 -> fill(() -> 10_000_000 + random.nextInt(3));
            case 5 -> fill(() -> random.nextInt(3) * 1_000_000_000L + random.nextInt(3));
            case 6 -> fill(() -> 1L << random.nextInt(24));
            default -> fill(() -> 1 + random.nextInt(12));
        }
        sample.decimals = style == 0 ? 0 : List.of(0, 0, 1, 3).get(random.nextInt(4));
        if (style != 0 && random.nextInt(3) == 0) {
            Arrays.fill(sample.units, 0, Math.min(sample.agents, 2 + random.nextInt(3)), sample.units[0]);
        }
    }

    private void fill(LongSupplier value) {
        for (long[] row : sample.units) {
            Arrays.setAll(row, g -> value.getAsLong());
        }
    }

    private void drawLimits(Shape shape) {
        List<Integer> goods =
                new ArrayList<>(IntStream.range(0, sample.goods).boxed().toList());
        Collections.shuffle(goods, random);
        int rank = fairCount(sample.goods) + random.nextInt(2);
        int mentioned = Math.max(1, sample.goods - random.nextInt(2));
        switch (shape) {
            case FREE -> {}
            case DISJOINT -> {
                for (int from = random.nextInt(2), to; from < goods.size(); from = to) {
                    to = Math.min(goods.size(), from + 2 + random.nextInt(2 * sample.agents + 1));
                    limit(goods.subList(from, to));
                }
            }
            case NESTED -> nest(goods);
            case CROSSING -> IntStream.range(0, 3).forEach(k -> limit(someOf(goods)));
            case MINIMUM -> {
                List<Integer> some = someOf(goods);
                int min = Math.max(1, some.size() / sample.agents);
                sample.groups.add(new Sample.Group(
                        some,
                        Sample.filled(sample.agents, min),
                        Sample.filled(sample.agents, random.nextBoolean() ? Sample.NO_MAX : min + 1)));
            }
            case PER_AGENT -> IntStream.rangeClosed(0, random.nextInt(2)).forEach(k -> limitEachAgent(someOf(goods)));
            case COPIES ->
                goods.stream().limit(3).forEach(g -> {
                    sample.copiesPerAgent[g] = 1 + random.nextInt(2);
                    sample.copies[g] = 1 + random.nextInt(Math.min(4, sample.agents * sample.copiesPerAgent[g] + 1));
                });
            case CONFLICTS -> goods.forEach(this::drawConflict);
            case GRAPHIC -> sample.matroid = Independence.graphic(random, mentioned, rank);
            case TRANSVERSAL -> sample.matroid = Independence.transversal(random, mentioned, rank);
            case LINEAR -> sample.matroid = Independence.linear(random, mentioned, Math.min(rank, 5));
            case CIRCUITS -> sample.matroid = Independence.circuits(random, mentioned, Math.min(rank, 5));
            case MIXED -> {
                List<Shape> parts = new ArrayList<>(EnumSet.range(Shape.DISJOINT, Shape.LINEAR));
                parts.add(Shape.COPIES);
                Collections.shuffle(parts, random);
                parts.stream().limit(2 + random.nextInt(2)).distinct().forEach(this::drawLimits);
            }
            case BUDGETS -> IntStream.rangeClosed(0, random.nextInt(5) / 4).forEach(k -> drawBudget());
            case QUOTAS -> {
                if (random.nextBoolean()) {
                    drawLimits(Shape.COPIES);
                }
                IntStream.rangeClosed(0, random.nextInt(3)).forEach(k -> drawQuota(someOf(goods)));
            }
            case ENTITLEMENTS -> {
                int heaviest = random.nextInt(5) == 0 ? 300 : 4;
                Arrays.setAll(sample.weights, i -> 1 + random.nextInt(heaviest));
                int common = Arrays.stream(sample.weights)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger::gcd)
                        .orElseThrow()
                        .intValue();
                Arrays.setAll(sample.weights, i -> sample.weights[i] / common);
                drawLimits(random.nextBoolean() ? Shape.FREE : Shape.DISJOINT);
            }
            case CHORES -> {
                sample.chores = true;
                drawLimits(random.nextInt(3) == 0 ? Shape.FREE : Shape.DISJOINT);
            }
            case EVERYTHING -> {
                drawLimits(List.of(
                                Shape.MINIMUM,
                                Shape.PER_AGENT,
                                Shape.COPIES,
                                Shape.CONFLICTS,
                                Shape.GRAPHIC,
                                Shape.FREE)
                        .get(random.nextInt(6)));
                Stream.of(Shape.BUDGETS, Shape.QUOTAS, Shape.ENTITLEMENTS, Shape.CHORES)
                        .filter(part -> random.nextInt(5) < (part == Shape.QUOTAS ? 2 : 3))
                        .forEach(this::drawLimits);
            }
        }
    }

    private void drawBudget() {
        int[] sizes = random.ints(sample.goods, 0, 7).toArray();
        int even = fairCount(IntStream.range(0, sample.goods)
                .map(g -> sizes[g] * sample.copies[g])
                .sum());
        boolean isPersonal = random.nextInt(3) == 0;
        int shared = even + random.nextInt(4);
        int[] max = IntStream.range(0, sample.agents)
                .map(i -> isPersonal ? Math.max(0, even - 2 + random.nextInt(8)) : shared)
                .toArray();
        int min = random.nextInt(3) == 0 ? even / 2 : 0;
        sample.purses.add(new Sample.Purse(
                sizes, Arrays.stream(max).map(most -> Math.min(min, most)).toArray(), max));
    }

    private void drawQuota(List<Integer> goods) {
        List<Integer> everyone = IntStream.range(0, sample.agents).boxed().toList();
        List<Integer> agents = random.nextInt(3) == 0 ? everyone : someOf(everyone);
        int usual = goods.stream().mapToInt(g -> sample.copies[g]).sum() * agents.size() / sample.agents;
        int min = random.nextInt(3) == 0 ? 0 : Math.max(0, usual - random.nextInt(3) + 1);
        sample.pools.add(new Sample.Pool(
                agents,
                goods,
                min,
                random.nextInt(3) == 0 ? Sample.NO_MAX : Math.max(min, usual + random.nextInt(3) - 1),
                random.nextBoolean()));
    }

    private void drawConflict(int good) {
        int agent = random.nextInt(sample.agents);
        switch (random.nextInt(6)) {
            case 0, 1 -> sample.forbidden[agent][good] = true;
            case 2 -> sample.required[agent][good] = true;
            default -> {}
        }
    }

    private void nest(List<Integer> goods) {
        limit(goods);
        if (goods.size() > 3) {
            int cut = 2 + random.nextInt(goods.size() - 2);
            nest(goods.subList(0, cut));
            nest(goods.subList(cut, goods.size()));
        }
    }

    private List<Integer> someOf(List<Integer> goods) {
        List<Integer> shuffled = new ArrayList<>(goods);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, goods.size() - random.nextInt(goods.size() * 2 / 3 + 1));
    }

    private int fairCount(int count) {
        return (count + sample.agents - 1) / sample.agents;
    }

    /** Mostly the tightest limit that can be met; at times a looser one, and in a small sample one too tight. */
    private void limit(List<Integer> goods) {
        int slack = random.nextInt(5) == 0 ? 1 : mayBeTooTight && random.nextInt(12) == 0 ? -1 : 0;
        int max = fairCount(goods.stream().mapToInt(g -> sample.copies[g]).sum()) + slack;
        sample.groups.add(
                new Sample.Group(List.copyOf(goods), new int[sample.agents], Sample.filled(sample.agents, max)));
    }

    private void limitEachAgent(List<Integer> goods) {
        int[] max = IntStream.range(0, sample.agents)
                .map(i -> random.nextInt(4) == 0 ? Sample.NO_MAX : random.nextInt(fairCount(goods.size()) + 2))
                .toArray();
        max[0] = fairCount(goods.size());
        int[] min = Arrays.stream(max)
                .map(most -> most > 0 && random.nextInt(4) == 0 ? 1 : 0)
                .toArray();
        sample.groups.add(new Sample.Group(goods, min, max));
    }
}
