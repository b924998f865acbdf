package dev.evenhand.internal.cli;

import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The items of a second file, handed out to the instances that they go with: line for line, or by a study's index. */
final class Companions {
    private final Input input;
    private final Iterator<Input.Item> items;
    private Input.@Nullable Item pending;
    private boolean byIndex;
    private long matched;
    private long results;

    Companions(Input input) {
        this.input = input;
        items = input.items();
    }

    private Optional<Input.Item> peek() {
        if (pending == null && items.hasNext()) {
            pending = items.next();
        }
        return Optional.ofNullable(pending);
    }

    /** Matches by index from now on if the first item has one, unless it is another and yet fits the first instance. */
    void matchByIndexUnless(Predicate<InputStream> fitsFirstInstance) {
        byIndex = input.hasLines
                && peek().filter(item -> index(item) == 1 || (index(item) > 1 && !fitsFirstInstance.test(copy(item))))
                        .isPresent();
    }

    boolean areByIndex() {
        return byIndex;
    }

    /** Those of the instance with this number, from 1. */
    List<Input.Item> take(long instance) {
        List<Input.Item> taken = new ArrayList<>();
        while ((byIndex || taken.isEmpty()) && peek().isPresent()) {
            Input.Item item = peek().orElseThrow();
            long index = byIndex ? index(item) : instance;
            if (index > instance) {
                break;
            }
            if (index < instance) {
                throw new InvalidInputException(
                        item.place()
                                + ": its index is missing or out of order. Give a study's results in the order in which they were written.");
            }
            taken.add(item);
            pending = null;
        }
        matched += taken.isEmpty() ? 0 : 1;
        results += taken.size();
        return taken;
    }

    /** Matching by index passes over an instance that has no result, so this is to be told. */
    String tally(long instances) {
        return Words.count(results, "result") + " for " + matched + " of " + Words.count(instances, "instance");
    }

    void refuseRest() {
        if (peek().isPresent()) {
            throw new InvalidInputException(
                    byIndex
                            ? peek().get().place() + ": there is no instance number " + index(peek().get())
                                    + ". Give the file that was studied."
                            : input.name + " has more lines than there are instances. Give one line per instance.");
        }
    }

    /** 0 if it has none. */
    private static long index(Input.Item item) {
        try {
            return Json.parse(TextFile.reader(copy(item)), Json::tree)
                    .get("index")
                    .whole()
                    .longValue();
        } catch (InvalidInputException e) {
            return 0;
        }
    }

    /** A line is held in memory, and so can be read again. */
    private static InputStream copy(Input.Item item) {
        return new ByteArrayInputStream(Documents.bytes(out -> {
            item.bytes().transferTo(out);
            item.bytes().reset();
        }));
    }
}
