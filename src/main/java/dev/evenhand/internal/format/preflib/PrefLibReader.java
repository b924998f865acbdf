package dev.evenhand.internal.format.preflib;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads PrefLib's categorical and ordinal files, which share one grammar. */
public final class PrefLibReader {
    private static final Pattern HEADER = Pattern.compile("#([^:]*+):(.*)", Pattern.DOTALL);
    private static final String NAME_KEY = "ALTERNATIVE NAME ";

    private final Map<String, Long> declared = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final List<Ballots.Ballot> ballots = new ArrayList<>();
    private long voters;
    private int highestMentioned;

    private PrefLibReader() {}

    public static Ballots read(BufferedReader text) {
        PrefLibReader reader = new PrefLibReader();
        for (Lines lines = new Lines(text); lines.hasNext(); ) {
            Lines.Line line = lines.next();
            TextFile.within(
                    "line " + line.number(),
                    () -> reader.readLine(line.text().replace('\u00a0', ' ').strip()));
        }
        return reader.finish();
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
        if (key.matches("NUMBER (ALTERNATIVES|VOTERS|CATEGORIES)")) {
            if (!ballots.isEmpty()) {
                throw new InvalidInputException(
                        key + " comes after preferences. Put the header first, and give one file at a time.");
            }
            repeated = declared.put(key.substring("NUMBER ".length()), whole(value, "a count")) != null;
        } else if (key.startsWith(NAME_KEY)) {
            repeated = names.put(alternative(key.substring(NAME_KEY.length())), value) != null;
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
                    throw new InvalidInputException("alternative " + (good + 1) + " stands twice. List it once.");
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
        long most = Math.min(Maxima.GOODS, declared.getOrDefault("ALTERNATIVES", Long.MAX_VALUE));
        if (number < 1 || number > most) {
            throw new InvalidInputException(
                    "there is no alternative " + number + ". Give a number from 1 to " + most + ".");
        }
        highestMentioned = Math.max(highestMentioned, (int) number);
        return (int) number - 1;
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
                goods.set(good, goods.get(good) + " (" + (good + 1) + ")");
            }
        }
        return new Ballots(goods, ballots);
    }
}
