package dev.evenhand.internal.format.preflib;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads PrefLib's categorical and ordinal files, which share one grammar. */
public final class PrefLibReader {
    private static final Pattern HEADER = Pattern.compile("#([^:]*+):(.*)", Pattern.DOTALL);
    private static final Pattern NAME_OF_ZERO = Pattern.compile("(?i)ALTERNATIVE\\h+NAME\\h+0\\h*:");
    private static final Pattern ZERO = Pattern.compile("[:,{]\\h*+0\\h*+(?:[,}]|$)");
    private static final String CATEGORY_KEY = "CATEGORY NAME ";
    private static final String NAME_KEY = "ALTERNATIVE NAME ";

    private final Map<String, Long> declared = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final List<Ballots.Ballot> ballots = new ArrayList<>();
    private final Set<Integer> conflicts = new HashSet<>();

    /** The number of the first alternative, which is 0 if the file has one so numbered. */
    private final int first;

    private long voters;
    private int highestMentioned;
    private int firstCategory = 1;

    private PrefLibReader(int first) {
        this.first = first;
    }

    public static Ballots read(BufferedReader text) {
        List<Lines.Line> lines = new ArrayList<>();
        new Lines(text).forEachRemaining(lines::add);
        PrefLibReader reader = new PrefLibReader(lines.stream().anyMatch(line -> namesZero(line.text())) ? 0 : 1);
        for (Lines.Line line : lines) {
            TextFile.within(
                    "line " + line.number(),
                    () -> reader.readLine(line.text().replace('\u00a0', ' ').strip()));
        }
        return reader.finish();
    }

    private static boolean namesZero(String line) {
        return line.strip().startsWith("#")
                ? NAME_OF_ZERO.matcher(line).find()
                : ZERO.matcher(line).find();
    }

    private PrefLibReader readLine(String line) {
        Matcher header = HEADER.matcher(line);
        if (header.matches()) {
            readHeader(
                    header.group(1).strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT),
                    header.group(2).strip());
        } else if (!line.startsWith("#") && !line.isEmpty() && !line.equals("\u001a")) {
            readBallot(line);
        }
        Maxima.checkSize(Math.max(voters, declared.getOrDefault("VOTERS", 0L)), goodCount());
        return this;
    }

    private long goodCount() {
        return Math.max(highestMentioned, declared.getOrDefault("ALTERNATIVES", 0L));
    }

    private void readHeader(String key, String value) {
        boolean repeated = false;
        firstCategory = key.equals(CATEGORY_KEY + 0) ? 0 : firstCategory;
        if (key.matches("NUMBER (ALTERNATIVES|VOTERS|CATEGORIES)")) {
            if (!ballots.isEmpty()) {
                throw new InvalidInputException(
                        key + " comes after preferences. Put the header first, and give one file at a time.");
            }
            repeated = declared.put(key.substring("NUMBER ".length()), whole(value, "a count")) != null;
        } else if (key.startsWith(NAME_KEY)) {
            repeated = names.put(alternative(key.substring(NAME_KEY.length())), value) != null;
        } else if (key.startsWith(CATEGORY_KEY) && Entry.namesConflict(value)) {
            conflicts.add((int) Math.min(
                            Maxima.GOODS, whole(key.substring(CATEGORY_KEY.length()), "the number of a category"))
                    - firstCategory);
        } else if (key.equals("DATA TYPE") && !value.matches("(?i)cat|[st]o[ci]|")) {
            throw new InvalidInputException(
                    "the data type is " + Words.quote(value) + ". Give a file of type cat, soc, soi, toc or toi.");
        }
        if (repeated) {
            throw new InvalidInputException(key + " stands twice. Give it once.");
        }
    }

    private void readBallot(String line) {
        int colon = line.indexOf(':');
        if (colon < 0) {
            throw new InvalidInputException(
                    "found " + Words.quote(line) + ". Give a count, a colon and a preference, such as 1: 3,{1,2}.");
        }
        long count = whole(line.substring(0, colon), "a count of voters");
        voters += count;
        Maxima.check("agents", voters, Maxima.AGENTS);
        List<int[]> ranks = ranks(line.substring(colon + 1).strip());
        long categories = declared.getOrDefault("CATEGORIES", (long) ranks.size());
        if (categories != ranks.size()) {
            throw new InvalidInputException("found " + Words.count(ranks.size(), "category")
                    + ", but NUMBER CATEGORIES is " + categories + ". Write an empty category as {}.");
        }
        if (count > 0) {
            ballots.add(new Ballots.Ballot((int) count, ranks));
        }
    }

    private List<int[]> ranks(String preference) {
        List<int[]> ranks = new ArrayList<>();
        BitSet seen = new BitSet();
        String[] parts = preference.isEmpty() ? new String[0] : preference.split(",", 2 * Maxima.GOODS);
        IntArrayList tied = new IntArrayList();
        boolean inBraces = false;
        for (String part : parts) {
            String item = part.strip();
            boolean opens = !inBraces && item.startsWith("{");
            boolean closes = (inBraces || opens) && item.endsWith("}");
            String number = item.substring(opens ? 1 : 0, item.length() - (closes ? 1 : 0));
            if (!(opens && closes && number.isBlank())) {
                int good = alternative(number);
                if (seen.get(good)) {
                    throw new InvalidInputException("alternative " + (good + first) + " stands twice. List it once.");
                }
                seen.set(good);
                tied.add(good);
            }
            inBraces = (inBraces || opens) && !closes;
            if (!inBraces) {
                ranks.add(tied.toArray());
                tied.clear();
            }
        }
        if (inBraces) {
            throw new InvalidInputException("a { is never closed. Add the }, or check whether the file was cut short.");
        }
        return ranks;
    }

    /** Counts from 0. */
    private int alternative(String text) {
        long number = whole(text, "the number of an alternative");
        long most = Math.min(Maxima.GOODS, declared.getOrDefault("ALTERNATIVES", Long.MAX_VALUE)) + first - 1;
        if (number < first || number > most) {
            throw new InvalidInputException(
                    "there is no alternative " + number + ". Give a number from " + first + " to " + most + ".");
        }
        highestMentioned = Math.max(highestMentioned, (int) number - first + 1);
        return (int) number - first;
    }

    private static long whole(String text, String what) {
        String digits = text.strip();
        if (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new InvalidInputException("found " + Words.quote(digits) + ". Give " + what + ", in digits.");
        }
        if (digits.length() > 18) {
            throw new InvalidInputException(Words.quote(digits) + " is too large for " + what + ". Check the figure.");
        }
        return Long.parseLong(digits);
    }

    private Ballots finish() {
        if (voters == 0) {
            throw new InvalidInputException("It holds no preferences. Give lines such as 1: 3,{1,2}.");
        }
        if (voters != declared.getOrDefault("VOTERS", voters)) {
            throw new InvalidInputException("NUMBER VOTERS is " + declared.get("VOTERS") + ", but the lines add up to "
                    + voters + ". Correct the header, or check whether the file was cut short.");
        }
        if (first == 0 && !names.isEmpty() && !names.containsKey(0)) {
            throw new InvalidInputException(
                    "A preference has the alternative 0, and the names count from 1. Correct the 0, or number the names from 0.");
        }
        if (highestMentioned > declared.getOrDefault("ALTERNATIVES", Long.MAX_VALUE)) {
            throw new InvalidInputException("NUMBER ALTERNATIVES is " + declared.get("ALTERNATIVES")
                    + ", but alternative " + highestMentioned + " has a name. Correct the header.");
        }
        List<String> goods = new ArrayList<>(Names.numbered("good", (int) goodCount()));
        names.forEach((good, name) -> goods.set(good, name.isEmpty() ? goods.get(good) : name));
        // The format knows alternatives by number, so their names need not differ.
        Map<String, Long> uses = goods.stream().collect(Collectors.groupingBy(Names::key, Collectors.counting()));
        for (int good = 0; good < goods.size(); good++) {
            if (uses.getOrDefault(Names.key(goods.get(good)), 0L) > 1) {
                goods.set(good, goods.get(good) + " (" + (good + first) + ")");
            }
        }
        return new Ballots(goods, ballots, conflicts);
    }
}
