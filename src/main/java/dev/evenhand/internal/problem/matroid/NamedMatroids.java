package dev.evenhand.internal.problem.matroid;

import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes each kind of matroid from its description by names, and refuses one that is not a matroid. */
public final class NamedMatroids {
    private static final int PRIME_CERTAINTY = 128;

    private NamedMatroids() {}

    public static GoodsMatroid graphic(Names goods, Map<String, List<String>> edges) {
        Map<String, Integer> vertices = new LinkedHashMap<>();
        int[] tail = new int[goods.size()];
        Arrays.fill(tail, -1);
        int[] head = tail.clone();
        edges.forEach((name, ends) -> {
            int good = goods.indexOf(name, "matroid.edges");
            if (ends.size() != 2) {
                throw new InvalidInputException("matroid.edges." + Words.printable(name) + ": the edge has "
                        + Words.count(ends.size(), "end") + ". Give two, such as [\"u\", \"v\"].");
            }
            tail[good] = number(vertices, ends.get(0));
            head[good] = number(vertices, ends.get(1));
        });
        return new GraphicMatroid(List.copyOf(vertices.keySet()), tail, head);
    }

    public static GoodsMatroid transversal(Names goods, Map<String, List<String>> choices) {
        Map<String, Integer> slotNumbers = new LinkedHashMap<>();
        int[][] slots = new int[goods.size()][];
        choices.forEach((name, its) -> slots[goods.indexOf(name, "matroid.slots")] = its.stream()
                .mapToInt(slot -> number(slotNumbers, slot))
                .distinct()
                .toArray());
        return new TransversalMatroid(List.copyOf(slotNumbers.keySet()), slots);
    }

    public static GoodsMatroid linear(Names goods, Map<String, List<BigInteger>> given, @Nullable BigInteger prime) {
        if (prime != null && (prime.signum() <= 0 || !prime.isProbablePrime(PRIME_CERTAINTY))) {
            throw new InvalidInputException("matroid.prime: " + prime + " is not prime. Give a prime such as "
                    + prime.max(BigInteger.ONE).nextProbablePrime() + ", or leave it out to work over the rationals.");
        }
        BigInteger[][] vectors = new BigInteger[goods.size()][];
        int dimension = given.values().stream().mapToInt(List::size).findFirst().orElse(0);
        given.forEach((name, vector) -> {
            if (vector.size() != dimension) {
                throw new InvalidInputException("matroid.vectors." + Words.printable(name) + ": this vector has "
                        + Words.count(vector.size(), "entry") + ", but the first has " + dimension
                        + ". Give all the same length.");
            }
            vectors[goods.indexOf(name, "matroid.vectors")] = vector.toArray(BigInteger[]::new);
        });
        return new LinearMatroid(vectors, prime);
    }

    public static GoodsMatroid circuits(Names goods, List<List<String>> given) {
        Maxima.check("circuits", given.size(), Maxima.CIRCUITS);
        List<int[]> circuits = new ArrayList<>();
        for (List<String> circuit : given) {
            String place = "matroid.circuits[" + circuits.size() + "]";
            if (circuit.isEmpty()) {
                throw new InvalidInputException(place + ": the circuit is empty. List its goods, or remove it.");
            }
            circuits.add(goods.setOf(circuit, place));
        }
        CircuitMatroid matroid = new CircuitMatroid(goods.size(), circuits);
        Optional<String> breach =
                matroid.axiomBreach(circuit -> Words.printable("{" + String.join(", ", goods.of(circuit)) + "}"));
        if (breach.isPresent()) {
            throw new InvalidInputException("matroid.circuits: this is not a matroid: " + breach.get() + ".");
        }
        return matroid;
    }

    public static GoodsMatroid oracle(Names goods, Matroid test) {
        OracleMatroid matroid = new OracleMatroid(test, goods.list());
        OracleAudit.run(matroid);
        return matroid;
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return numbers.computeIfAbsent(Names.key(name), unused -> numbers.size());
    }
}
