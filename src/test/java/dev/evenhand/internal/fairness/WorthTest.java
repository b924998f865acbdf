package dev.evenhand.internal.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.reference.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A bundle's worth, whole and without a good, against every subset of it. */
class WorthTest {
    static IntStream seeds() {
        return Samples.seeds(300);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithEverySubset(int seed) {
        Random random = Samples.random(seed);
        int goods = 3 + random.nextInt(8);
        List<String> names = Names.numbered("good", goods);
        int largest = List.of(1, 3, 1000).get(random.nextInt(3));
        List<Long> values = random.longs(goods, 0, largest + 1)
                .map(value -> seed % 5 == 0 ? value << 45 : value)
                .boxed()
                .toList();
        InstanceBuilder builder = Evenhand.builder()
                .goods(names)
                .agent("a1", values)
                .agent("a2", values)
                .forbid("a1", "g1");
        builder.copies("g2", 2, 1 + random.nextInt(2));
        for (int c = random.nextInt(5); c >= 0; c--) {
            // Initial runs nest, and random subsets cross.
            List<String> members = seed % 3 == 0
                    ? names.subList(0, 1 + random.nextInt(goods))
                    : names.stream().filter(name -> random.nextBoolean()).toList();
            builder.category("c" + c, members, Map.of(), Map.of("a1", random.nextInt(4)));
        }
        Problem problem = Inside.problem(builder.build());
        int[] bundle = IntStream.concat(IntStream.of(1), IntStream.range(0, goods))
                .sorted()
                .toArray();

        Worth seen = WorthFinder.toJudge(problem, Clock.unlimited()).of(0, bundle, problem.cap(1) == 2);

        LongSummaryStatistics reduced = IntStream.range(0, bundle.length)
                .filter(k -> bundle[k] != 0 && problem.value(0, bundle[k]) > 0)
                .mapToLong(k -> worth(problem, Worth.without(bundle, k)))
                .summaryStatistics();
        isExactly(seen.whole(), worth(problem, bundle));
        if (reduced.getCount() > 0) {
            isExactly(seen.withoutBest(), reduced.getMin());
            isExactly(seen.withoutLeast(), reduced.getMax());
            for (Worth.Figure figure : List.of(seen.withoutBest(), seen.withoutLeast())) {
                isExactly(figure, worth(problem, Worth.without(bundle, Arrays.binarySearch(bundle, figure.removed()))));
            }
        }
    }

    private static void isExactly(Worth.Figure figure, long truth) {
        assertThat(List.of(figure.lower(), figure.upper())).containsOnly(truth);
    }

    private static long worth(Problem problem, int[] bundle) {
        return IntStream.range(0, 1 << bundle.length)
                .mapToObj(mask -> IntStream.range(0, bundle.length)
                        .filter(k -> (mask >> k & 1) == 1)
                        .map(k -> bundle[k])
                        .toArray())
                .filter(part -> Arrays.stream(part)
                        .allMatch(good ->
                                Arrays.stream(part).filter(g -> g == good).count() <= problem.cap(0, good)))
                .filter(part -> problem.categories().stream()
                        .allMatch(c -> Arrays.stream(part).filter(c::contains).count() <= c.max()[0]))
                .mapToLong(part -> problem.value(0, part))
                .max()
                .orElseThrow();
    }
}
