package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Requirement;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds what a user means by a word. */
public final class Choices {
    private Choices() {}

    /** The choice whose {@code toString} is this name, in any letter case. */
    public static <T> T named(String name, T[] choices, String noun) {
        List<String> names = Arrays.stream(choices).map(Object::toString).toList();
        int found = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (found < 0) {
            String nearest = Words.suggestion(name, names);
            throw new InvalidInputException("There is no " + noun + " " + Words.quote(name) + ". "
                    + (nearest.endsWith("?") ? nearest + " " : "") + "The choices are " + Words.list(names) + ".");
        }
        return choices[found];
    }

    public static Requirement requirement(String name) {
        if (!name.strip().toLowerCase(Locale.ROOT).startsWith("mms:")) {
            return named(
                    name,
                    new Requirement[] {
                        Requirement.EF1, Requirement.EFX, Requirement.EF, Requirement.PROP, Requirement.MMS
                    },
                    "requirement");
        }
        try {
            return Requirement.mms(new BigDecimal(name.strip().substring("mms:".length())));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidInputException(
                    "The requirement " + Words.quote(name) + " has no ratio. Write a decimal, such as mms:0.9.", e);
        }
    }
}
