package dev.evenhand.internal.search.flow;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntFunction;

/** As {@link Potentials}, for a product to be raised: each unit on an arc multiplies it by the arc's factor. */
final class Ratchet extends Residual {
    private final BigInteger[] factors;
    private final BigInteger[] numerators;
    private final BigInteger[] denominators;

    Ratchet(Network network, int[] arcs, IntFunction<BigInteger> factorOf) {
        super(network, arcs);
        factors = Arrays.stream(arcs).mapToObj(factorOf).toArray(BigInteger[]::new);
        numerators =
                Collections.nCopies(network.supplies.length, BigInteger.ONE).toArray(BigInteger[]::new);
        denominators = numerators.clone();
    }

    @Override
    boolean relax(int way, int from, int to) {
        BigInteger numerator = way % 2 == 0 ? numerators[from] : numerators[from].multiply(factors[way / 2]);
        BigInteger denominator = way % 2 == 0 ? denominators[from].multiply(factors[way / 2]) : denominators[from];
        boolean isLower = numerator.multiply(denominators[to]).compareTo(numerators[to].multiply(denominator)) < 0;
        if (isLower) {
            BigInteger common = numerator.gcd(denominator);
            numerators[to] = numerator.divide(common);
            denominators[to] = denominator.divide(common);
        }
        return isLower;
    }
}
