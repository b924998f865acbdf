package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Names;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Agent i's bundle has a total size from {@code min[i]} to {@code max[i]}. All are whole numbers, of which
 * {@code 10^scale} make 1.
 *
 * @param goods those whose size is positive
 * @param sizes for every good
 */
public record Budget(String name, int[] goods, long[] sizes, int scale, long[] min, long[] max) implements Measure {
    /** Above every total and every bound. */
    public static final long UNLIMITED = 1L << 61;

    @Override
    public long size(int good) {
        return sizes[good];
    }

    @Override
    public long least(int agent) {
        return min[agent];
    }

    @Override
    public long most(int agent) {
        return max[agent];
    }

    public BigDecimal decimal(long scaled) {
        return Decimals.plain(BigDecimal.valueOf(scaled, scale));
    }

    public long load(int[] bundle) {
        long load = 0;
        for (int good : bundle) {
            // A user's allocation may list more copies than there are.
            load = Math.min(2 * UNLIMITED, load + sizes[good]);
        }
        return load;
    }

    Budget between(long[] otherMin, long[] otherMax) {
        return new Budget(name, goods, sizes, scale, otherMin, otherMax);
    }

    public boolean hasMin() {
        return Arrays.stream(min).anyMatch(least -> least > 0);
    }

    boolean isShared() {
        return IntStream.range(1, max.length).allMatch(agent -> min[agent] == min[0] && max[agent] == max[0]);
    }

    /** The bounds that are set, by agent. */
    public Map<String, BigDecimal> named(Names agents, long[] bounds, long unset) {
        Map<String, BigDecimal> named = new LinkedHashMap<>();
        IntStream.range(0, bounds.length)
                .filter(agent -> bounds[agent] != unset)
                .forEach(agent -> named.put(agents.get(agent), decimal(bounds[agent])));
        return Collections.unmodifiableMap(named);
    }

    /** The sizes that are positive, by good. */
    public Map<String, BigDecimal> namedSizes(Names names) {
        return named(names, sizes, 0);
    }
}
