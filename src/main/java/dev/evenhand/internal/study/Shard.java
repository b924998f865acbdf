package dev.evenhand.internal.study;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every {@code of}-th instance, from the one with this number. Shards and instances are numbered from 1. */
public record Shard(int number, int of) {
    public static final Shard WHOLE = new Shard(1, 1);
    public static final int MOST = 1_000;

    static final String FOLDER = "shards";

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})").matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.of || shard.of > MOST) {
            throw new InvalidInputException("--shard: found " + Words.quote(text)
                    + ". Give K/N, with K from 1 to N and N at most " + MOST + ".");
        }
        return shard;
    }

    boolean has(long instance) {
        return (instance - 1) % of == number - 1;
    }

    /** The number of the instance that comes after so many of this shard's. */
    long after(long done) {
        return number + done * of;
    }

    long size(long instances) {
        return (instances + of - number) / of;
    }

    public Path file(Path folder) {
        return folder.resolve(FOLDER).resolve(number + "-of-" + of + ".jsonl");
    }
}
