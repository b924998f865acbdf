package dev.evenhand.internal.search.share;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.search.sat.BundleChoice;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small instances never get past the first rung, so each later one is held against exhaustive search on its own. */
class RungsTest {
    private static Clock ample() {
        return Clock.unlimited();
    }

    private static Stock stock(Random random) {
        int agents = 2 + random.nextInt(3);
        List<String> goods = Names.numbered("good", agents + 2 + random.nextInt(6));
        int largest = List.of(6, 40, 900).get(random.nextInt(3));
        List<Integer> values = random.ints(goods.size(), 1, largest + 1)
                .map(value -> random.nextInt(9) == 0 ? 4 * value : value)
                .boxed()
                .toList();
        InstanceBuilder builder = Evenhand.builder().goods(goods);
        Names.numbered("agent", agents).forEach(agent -> builder.agent(agent, values));
        if (random.nextBoolean()) {
            builder.chores();
        }
        int cut = random.nextInt(goods.size());
        builder.category("first", goods.subList(0, cut), (cut + agents - 1) / agents);
        if (random.nextBoolean()) {
            builder.category("second", goods.subList(cut, goods.size()), (goods.size() - cut + agents - 1) / agents);
        }
        return Stock.of(Inside.problem(builder.build()));
    }

    private static long bestWorst(Stock stock, int[] units, int next, long[] sums, int[][] held) {
        if (next == units.length) {
            return Arrays.stream(sums).min().orElseThrow();
        }
        int block = stock.blocks()[units[next]];
        long best = Long.MIN_VALUE;
        for (int bundle = 0; bundle < Math.min(sums.length, next + 1); bundle++) {
            if (held[bundle][block] < stock.limits()[block]) {
                held[bundle][block]++;
                sums[bundle] += stock.values()[units[next]];
                best = Math.max(best, bestWorst(stock, units, next + 1, sums, held));
                sums[bundle] -= stock.values()[units[next]];
                held[bundle][block]--;
            }
        }
        return best;
    }

    /** Bundles times a limit passes 2^31 here. A planted split shows that the target can be reached. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noRungRefutesAPlantedTargetAtTheLimitsOnInput(int seed) {
        Random random = Samples.random(seed);
        List<Integer> values = random.ints(4, 100, 900).boxed().toList();
        List<Integer> each = random.ints(4, 6, 9).boxed().toList();
        long planted = IntStream.range(0, 4)
                .mapToLong(good -> (long) values.get(good) * each.get(good))
                .sum();
        Stock stock = Stock.of(Inside.problem(Evenhand.parse("""
                {"agents": 10000, "values": %s, "copiesPerAgent": 1000000000, "categories": [{"max": %d}],
                 "copies": {"g1": %d0001, "g2": %d0003, "g3": %d0007, "g4": %d0011}}""".formatted(
                values, seed % 2 == 0 ? 220_000 : 1_000_000_000, each.get(0), each.get(1), each.get(2), each.get(3)))));

        assertThat(CoverProgram.of(stock, planted / stock.divisor(), ample())
                        .orElseThrow()
                        .relax(ample()))
                .isEqualTo(Verdict.YES);
    }

    private static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 300));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRungAgreesWithExhaustiveSearch(int seed) {
        Stock stock = stock(new Random(new SplittableRandom(seed).nextLong()));
        long share = bestWorst(
                stock, stock.units(), 0, new long[stock.bundles()], new int[stock.bundles()][stock.limits().length]);
        WindowList list = WindowList.of(stock, share, share + 1, ample()).orElseThrow();
        for (long target = share; target <= share + 1; target++) {
            Verdict truth = target == share ? Verdict.YES : Verdict.NO;
            assertThat(CoverSearch.decide(stock, target, ample()).verdict()).isEqualTo(truth);
            assertThat(list.decide(target, ample()).verdict()).isEqualTo(truth);
            List<int[]> bundles = CoverProgram.of(stock, target, ample())
                    .orElseThrow()
                    .survivors(ample())
                    .orElseThrow();
            assertThat(BundleChoice.choose(bundles, stock.counts(), stock.bundles(), stock.hasChores(), 0, ample())
                            .verdict())
                    .isEqualTo(truth);
        }
        assertThat(stock.worst(list.decide(share, ample()).split())).isEqualTo(share);
        assertThat(CoverProgram.of(stock, share, ample()).orElseThrow().relax(ample()))
                .isEqualTo(Verdict.YES);

        long[] prices = new Random(seed)
                .longs(stock.kinds(), 0, 100)
                .map(price -> stock.hasChores() ? -price : price)
                .toArray();
        long cheapestListed = CoverSearch.list(stock, share, Integer.MAX_VALUE, ample()).orElseThrow().stream()
                .mapToLong(bundle ->
                        Arrays.stream(bundle).mapToLong(kind -> prices[kind]).sum())
                .min()
                .orElseThrow();
        CheapestCover table = CheapestCover.of(stock, share).orElseThrow();
        long cheapest = table.solve(prices, stock.counts(), ample());
        assertThat(cheapest).isLessThanOrEqualTo(cheapestListed);
        int[] bundle = table.below(cheapest + 1, 1).get(0);
        assertThat(stock.value(bundle)).isGreaterThanOrEqualTo(share);
        assertThat(Arrays.stream(bundle).mapToLong(kind -> prices[kind]).sum()).isEqualTo(cheapest);
    }
}
