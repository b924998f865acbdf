package dev.evenhand.internal.search.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.time.Clock;
import dev.evenhand.reference.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An optimum certifies itself: its levels and its duals are both feasible, and have the same value. */
class SimplexTest {
    private static final double ERROR = 1e-5;

    static IntStream seeds() {
        return Samples.seeds(60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void staysOptimalAsColumnsAndSuppliesChange(int seed) {
        Random random = Samples.random(seed);
        double[] supply =
                random.ints(3 + random.nextInt(25), 1, 4).asDoubleStream().toArray();
        Simplex program = new Simplex(supply);
        List<Simplex.Column> columns = new ArrayList<>(
                IntStream.range(0, supply.length).mapToObj(program::identity).toList());
        for (int round = 0; round < 6; round++) {
            for (int added = 0; added < 20; added++) {
                columns.add(program.add(
                        random.ints(1 + random.nextInt(4), 0, supply.length).toArray(), 1, random.nextInt(5)));
            }
            columns.stream().skip(supply.length).forEach(column -> column.enabled = random.nextInt(4) > 0);
            int row = random.nextInt(supply.length);
            double change = supply[row] > 0 && random.nextBoolean() ? -1 : 1;
            supply[row] += change;
            program.shiftRightHandSide(row, change);

            assertThat(program.solve(Clock.unlimited())).isTrue();
            isOptimal(program, columns, supply);
        }
    }

    private static void isOptimal(Simplex program, List<Simplex.Column> columns, double[] supply) {
        double[] used = new double[supply.length];
        for (Simplex.Column column : columns) {
            assertThat(program.level(column)).isBetween(-ERROR, column.enabled ? Double.MAX_VALUE : ERROR);
            assertThat(column.enabled ? program.reducedCost(column) : 0).isLessThan(ERROR);
            Arrays.stream(column.rows).forEach(row -> used[row] += program.level(column));
        }
        assertThat(used).containsExactly(supply, Offset.offset(ERROR));
        assertThat(IntStream.range(0, supply.length)
                        .mapToDouble(row -> supply[row] * program.duals()[row])
                        .sum())
                .isCloseTo(program.objective(), Offset.offset(10 * ERROR));
    }

    @Test
    void goesOnFromWhereItsStepsEnded() {
        Simplex program = new Simplex(new double[] {1, 1, 1});
        List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}).forEach(rows -> program.add(rows, 1, 1));

        assertThat(program.solve(Clock.unlimited().limit(0))).isFalse();
        assertThat(program.solve(Clock.unlimited())).isTrue();
        assertThat(program.objective()).isCloseTo(1.5, Offset.offset(ERROR));
    }
}
