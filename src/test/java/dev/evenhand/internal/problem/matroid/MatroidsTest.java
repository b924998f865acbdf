package dev.evenhand.internal.problem.matroid;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Instance;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each matroid's rank and its running set, against the tests' own naive independence. */
class MatroidsTest {
    private static final Clock CLOCK = Clock.unlimited();

    @ParameterizedTest
    @EnumSource(names = {"GRAPHIC", "TRANSVERSAL", "LINEAR", "CIRCUITS"})
    void theRankAndTheRunningSetAgreeWithTheDefinition(Shape shape) {
        Samples.seeds(40).forEach(seed -> {
            Sample sample = Samples.sized(shape, 2, 9, seed);
            Predicate<int[]> naive = goods -> sample.mayHold(
                    0, sample.counts(Arrays.stream(goods).mapToObj(Sample::good).toList()));
            for (Instance instance : List.of(sample.instance(), sample.asOracle())) {
                walk(Inside.problem(instance), naive, Samples.random(seed));
            }
        });
    }

    /** Multiples of the first primes that are tried vanish there, and not over the rationals. */
    @ParameterizedTest
    @ValueSource(strings = {"", ", \"prime\": 2305843009213693951"})
    void largeEntriesAndLargePrimesAreExact(String prime) {
        Samples.seeds(30).forEach(seed -> {
            Random random = Samples.random(seed);
            List<Long> entries = List.of(0L, 0L, 1L, 2147483647L, 2147483629L * 2147483647L, -2147483647L);
            String vectors = IntStream.range(0, 8)
                    .mapToObj(good -> "\"" + Sample.good(good) + "\":"
                            + random.ints(4, 0, entries.size())
                                    .mapToObj(entries::get)
                                    .toList())
                    .collect(joining(","));
            Problem problem = Inside.problem(Evenhand.parse(
                    "{\"values\": [[1,1,1,1,1,1,1,1]], \"matroid\": {\"type\": \"linear\", \"vectors\": {" + vectors
                            + "}" + prime + "}}"));
            walk(problem, goods -> requireNonNull(problem.matroid()).isIndependent(goods, CLOCK), random);
        });
    }

    private static void walk(Problem problem, Predicate<int[]> isIndependent, Random random) {
        GoodsMatroid matroid = requireNonNull(problem.matroid());
        int[] mentioned =
                matroid.mentioned(IntStream.range(0, problem.goodCount()).toArray());
        IndependentSet set = matroid.emptySet(CLOCK);
        Set<Integer> held = new TreeSet<>();
        for (int step = 0; step < 60 && mentioned.length > 0; step++) {
            int good = mentioned[random.nextInt(mentioned.length)];
            if (held.remove(good)) {
                set.remove(good);
                continue;
            }
            int[] larger = IntStream.concat(held.stream().mapToInt(each -> each), IntStream.of(good))
                    .toArray();
            boolean fits = isIndependent.test(larger);
            assertThat(set.canAdd(good)).isEqualTo(fits);
            assertThat(matroid.rank(larger, CLOCK)).isEqualTo(held.size() + (fits ? 1 : 0));
            if (fits) {
                set.add(good);
                held.add(good);
            } else {
                assertThat(Arrays.stream(set.circuit(good)))
                        .containsExactlyInAnyOrderElementsOf(held.stream()
                                .filter(out -> isIndependent.test(Arrays.stream(larger)
                                        .filter(each -> each != out)
                                        .toArray()))
                                .toList());
            }
        }
    }
}
