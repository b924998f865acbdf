package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The roles that the user has given to rows, columns and sheets. */
public final class Instructions {
    private record Told(Setting setting, String name, Role role) {}

    private static final Pattern SPACES = Pattern.compile("[\\h\\s]+");
    private final Map<String, List<Told>> byLooseName = new LinkedHashMap<>();
    private final Set<Told> followed = new HashSet<>();
    private final Set<String> offered = new LinkedHashSet<>();

    public Instructions(Settings settings) {
        add(settings);
    }

    /** What is already said of a name stands. */
    public void add(Settings settings) {
        List<Told> all = new ArrayList<>();
        settings.texts(Setting.IGNORE).forEach(name -> all.add(new Told(Setting.IGNORE, name, Role.IGNORE)));
        settings.texts(Setting.KEEP).forEach(name -> all.add(new Told(Setting.KEEP, name, Role.VALUES)));
        settings.texts(Setting.BUDGET)
                .forEach(text -> all.add(new Told(Setting.BUDGET, nameIn(text, Setting.BUDGET), Role.SIZE)));
        for (String text : settings.texts(Setting.ROLE)) {
            all.add(new Told(
                    Setting.ROLE,
                    nameIn(text, Setting.ROLE),
                    Settings.about(
                            Setting.ROLE,
                            () -> Choices.named(
                                    text.substring(text.lastIndexOf('=') + 1).strip(), Role.values(), "role"))));
        }
        Set<String> earlier = byLooseName.values().stream()
                .flatMap(List::stream)
                .map(Told::name)
                .collect(Collectors.toSet());
        for (Told told :
                all.stream().filter(told -> !earlier.contains(told.name)).toList()) {
            List<Told> alike = byLooseName.computeIfAbsent(loose(told.name), unused -> new ArrayList<>());
            for (Told other : alike) {
                if (other.name.equals(told.name) && other.role != told.role) {
                    throw new InvalidInputException(Mentions.of(other.setting) + " and " + Mentions.of(told.setting)
                            + " say different things of " + Words.quote(told.name) + ". Give one of them.");
                }
            }
            alike.add(told);
        }
    }

    /** What stands before the last equals sign. */
    public static String nameIn(String text, Setting setting) {
        if (text.lastIndexOf('=') < 1) {
            throw Settings.refusal(setting, text, setting.argument());
        }
        return text.substring(0, text.lastIndexOf('=')).strip();
    }

    /** A name without the case, spacing and Unicode form that people do not hold to. */
    public static String loose(String name) {
        return SPACES.matcher(Normalizer.normalize(Grid.clean(name), Normalizer.Form.NFKC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    /** The role of the first of these names that has one. Case and spacing count only where they tell two instructions apart. */
    public @Nullable Role of(String... names) {
        Role role = null;
        for (int k = 0; k < names.length && !byLooseName.isEmpty(); k++) {
            String name = names[k];
            offered.add(name);
            List<Told> alike = name.isEmpty() ? List.of() : byLooseName.getOrDefault(loose(name), List.of());
            followed.addAll(alike);
            if (role == null && !alike.isEmpty()) {
                role = alike.stream()
                        .filter(told -> told.name.equals(name))
                        .findFirst()
                        .orElse(alike.get(0))
                        .role;
            }
        }
        return role;
    }

    /** An instruction that fits nothing is a slip, and the table is not read as the user thinks. */
    public void checkAllFollowed() {
        byLooseName.values().stream()
                .flatMap(List::stream)
                .filter(told -> !followed.contains(told))
                .findFirst()
                .ifPresent(told -> {
                    throw new InvalidInputException(Mentions.of(told.setting) + ": no row, column or sheet is named "
                            + Words.quote(told.name) + ". "
                            + (offered.isEmpty()
                                    ? "This is for tables, and there is none. Leave it out."
                                    : Words.suggestion(
                                            told.name,
                                            offered.stream()
                                                    .filter(name -> !name.matches("|(row \\d+|column [A-Z]+)( of .*)?"))
                                                    .toList())));
                });
    }
}
