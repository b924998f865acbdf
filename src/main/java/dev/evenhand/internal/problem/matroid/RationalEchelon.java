package dev.evenhand.internal.problem.matroid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * An independent set of rational vectors, kept modulo a prime. Vectors that are independent there truly are. A circuit
 * found there is confirmed exactly, and in the rare case that it is none, another prime takes over.
 */
final class RationalEchelon implements IndependentSet {
    private static final int MOST_REMEMBERED = 1 << 12;

    private final LinearMatroid matroid;
    private final Clock clock;
    private final IntArrayList members = new IntArrayList();
    private final Set<IntArrayList> confirmed = new HashSet<>();
    private long prime = WordEchelon.LARGEST_PRIME;
    private WordEchelon residues;

    RationalEchelon(LinearMatroid matroid, Clock clock) {
        this.matroid = matroid;
        this.clock = clock;
        residues = new WordEchelon(matroid, prime, clock);
    }

    @Override
    public boolean canAdd(int good) {
        if (members.size() == matroid.vectorOf(good).length) {
            return false;
        }
        while (!residues.canAdd(good) && !closesCircuit(residues.circuit(good), good)) {
            changePrime();
        }
        return residues.canAdd(good);
    }

    @Override
    public int[] circuit(int good) {
        while (!closesCircuit(residues.circuit(good), good)) {
            changePrime();
        }
        return residues.circuit(good);
    }

    private boolean closesCircuit(int[] others, int good) {
        int[] goods = Arrays.copyOf(others, others.length + 1);
        goods[others.length] = good;
        Arrays.sort(goods);
        if (others.length == matroid.vectorOf(good).length || confirmed.contains(IntArrayList.from(goods))) {
            return true;
        }
        boolean dependent = matroid.rank(goods, clock) < goods.length;
        if (dependent && confirmed.size() < MOST_REMEMBERED) {
            confirmed.add(IntArrayList.from(goods));
        }
        return dependent;
    }

    private void changePrime() {
        do {
            clock.abortIfLate();
            prime -= 2;
        } while (!BigInteger.valueOf(prime).isProbablePrime(Long.SIZE) || !keepsMembersIndependent());
    }

    private boolean keepsMembersIndependent() {
        residues = new WordEchelon(matroid, prime, clock);
        for (int member : members.toArray()) {
            if (!residues.canAdd(member)) {
                return false;
            }
            residues.add(member);
        }
        return true;
    }

    @Override
    public void add(int good) {
        while (!residues.canAdd(good)) {
            changePrime();
        }
        residues.add(good);
        members.add(good);
    }

    @Override
    public void remove(int good) {
        residues.remove(good);
        members.removeLast(good);
    }
}
