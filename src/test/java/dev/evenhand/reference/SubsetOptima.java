package dev.evenhand.reference;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Optima by dynamic programming over the subsets of single goods, which reaches further than listing allocations. */
public final class SubsetOptima {
    private final Sample sample;
    private final long[][] value;
    private final boolean[][] allowed;
    private final boolean[][] acceptable;

    public SubsetOptima(Sample sample) {
        this.sample = sample;
        int sets = 1 << sample.goods;
        boolean personal = sample.isPersonal();
        value = new long[sample.agents][sets];
        allowed = new boolean[sample.agents][sets];
        acceptable = new boolean[sample.agents][sets];
        for (int set = 0; set < sets; set++) {
            int members = set;
            int[] counts = IntStream.range(0, sample.goods)
                    .map(g -> (members >> g) & 1)
                    .toArray();
            for (int i = 0; i < sample.agents; i++) {
                value[i][set] = sample.value(i, counts);
                allowed[i][set] = (set == 0 || allowed[i][set & (set - 1)])
                        && ((i > 0 && !personal) ? allowed[0][set] : sample.mayHold(i, counts));
                acceptable[i][set] = allowed[i][set] && sample.hasEnough(i, counts);
            }
        }
    }

    public long share(int agent) {
        boolean personal = sample.isPersonal();
        boolean[] usable = personal ? allowed[agent] : acceptable[agent];
        long[] best = new long[usable.length];
        Arrays.setAll(best, set -> set == 0 || personal || sample.leftovers ? Long.MAX_VALUE : -1);
        for (int round = 0; round < sample.agents; round++) {
            long[] next = new long[best.length];
            Arrays.fill(next, -1);
            for (int part = 0; part < best.length; part++) {
                int free = best.length - 1 - part;
                for (int rest = free; usable[part] && rest >= 0; rest = rest == 0 ? -1 : (rest - 1) & free) {
                    next[part | rest] = Math.max(next[part | rest], Math.min(value[agent][part], best[rest]));
                }
            }
            best = next;
        }
        return best[best.length - 1];
    }

    /** The highest Nash score, or zero if no allocation is feasible. */
    public BigInteger nashScore() {
        BigInteger[] best = new BigInteger[1 << sample.goods];
        Arrays.setAll(best, set -> set == 0 || sample.leftovers ? BigInteger.ONE : BigInteger.ZERO);
        for (int i = 0; i < sample.agents; i++) {
            BigInteger[] next = new BigInteger[best.length];
            Arrays.fill(next, BigInteger.ZERO);
            for (int part = 0; part < best.length; part++) {
                int free = best.length - 1 - part;
                BigInteger factor = factor(value[i][part]);
                for (int rest = free; acceptable[i][part] && rest >= 0; rest = rest == 0 ? -1 : (rest - 1) & free) {
                    if (i < sample.agents - 1 || rest == free) {
                        next[part | rest] = next[part | rest].max(best[rest].multiply(factor));
                    }
                }
            }
            best = next;
        }
        return best[best.length - 1];
    }

    public BigInteger nashScore(Map<String, List<String>> allocation) {
        return IntStream.range(0, sample.agents)
                .mapToObj(i -> factor(sample.value(i, sample.counts(allocation.get(Sample.agent(i))))))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** The shift makes one more agent with a positive value outweigh any product of the others. */
    private BigInteger factor(long own) {
        return own == 0 ? BigInteger.ONE : BigInteger.valueOf(own).shiftLeft(36 * sample.agents);
    }
}
