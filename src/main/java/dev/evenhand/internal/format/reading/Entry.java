package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one agent says of one good: a number, nothing, or that they may not have it. */
public record Entry(@Nullable BigDecimal number, boolean forbidden) {
    public static final Entry BLANK = new Entry(null, false);
    public static final Entry FORBIDDEN = new Entry(null, true);
    private static final Pattern CONFLICT =
            Pattern.compile("(?i)(?:has |in |i have a )?conflict(?:s|ed)?(?: of interest)?|c\\.?o\\.?i\\.?|forbidden");

    public static Entry of(BigDecimal number) {
        return new Entry(number, false);
    }

    /** As a setting gives it. */
    public static Entry parse(Setting setting, String text, boolean negativeAsZero) {
        if (text.equalsIgnoreCase("forbidden")) {
            return FORBIDDEN;
        }
        BigDecimal number = Settings.decimal(setting, text);
        return of(Decimals.checked(negativeAsZero ? number.max(BigDecimal.ZERO) : number, () -> Mentions.of(setting)));
    }

    public static boolean namesConflict(String text) {
        return CONFLICT.matcher(text).matches();
    }

    public BigDecimal value() {
        return number == null ? BigDecimal.ZERO : number;
    }

    @Override
    public String toString() {
        return forbidden ? "forbidden" : value().toPlainString();
    }
}
