package dev.evenhand.internal.search;

import java.math.BigInteger;

/** Arithmetic on whole numbers that several bounds need. */
public final class Wholes {
    private Wholes() {}

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** The highest product of so many whole numbers with this sum. */
    public static BigInteger evenProduct(long sum, int parts) {
        if (parts == 0) {
            return BigInteger.ONE;
        }
        int larger = (int) (sum % parts);
        return BigInteger.valueOf(sum / parts + 1)
                .pow(larger)
                .multiply(BigInteger.valueOf(sum / parts).pow(parts - larger));
    }

    /** The length of a number that is not negative. */
    public static int bits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
