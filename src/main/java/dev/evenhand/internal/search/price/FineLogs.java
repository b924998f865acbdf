package dev.evenhand.internal.search.price;

import java.math.BigInteger;

/** Natural logarithms in whole numbers, of which {@code 2^bits} make 1. */
final class FineLogs {
    private final int bits;
    private final BigInteger two;

    FineLogs(int bits) {
        this.bits = bits;
        two = twiceAtanh(BigInteger.ONE, BigInteger.valueOf(3));
    }

    BigInteger ofTwo() {
        return two;
    }

    BigInteger above(BigInteger number) {
        return of(number).add(error());
    }

    BigInteger below(BigInteger number) {
        return of(number).subtract(error());
    }

    /** Each series errs by under 2·bits, and the one for log 2 counts up to bits times. */
    private BigInteger error() {
        return BigInteger.valueOf(4L * bits * (bits + 64));
    }

    private BigInteger of(BigInteger number) {
        int exponent = number.bitLength() - 1;
        BigInteger power = BigInteger.ONE.shiftLeft(exponent);
        return two.multiply(BigInteger.valueOf(exponent)).add(twiceAtanh(number.subtract(power), number.add(power)));
    }

    /** The fraction is at most 1/3. */
    private BigInteger twiceAtanh(BigInteger numerator, BigInteger denominator) {
        BigInteger power = numerator.shiftLeft(bits).divide(denominator);
        BigInteger square = power.multiply(power).shiftRight(bits);
        BigInteger sum = BigInteger.ZERO;
        for (int odd = 1; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(square).shiftRight(bits);
        }
        return sum.shiftLeft(1);
    }
}
