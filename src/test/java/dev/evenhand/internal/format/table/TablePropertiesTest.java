package dev.evenhand.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.format.Loader;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

class TablePropertiesTest {
    private static final List<String> TABLES = List.of(
            "good,category,max,copies,Ann,Bob\na,x,1,2,1.5,3\nb,x,,,2,4\nTotal,,,,3.5,7\n",
            "Title\n\nagent;a;b\nAnn;1,5;2\nBob;3;\"4\"\n",
            "agent\tgood\tvalue\nAnn\ta\t1\nBob\ta\t2\n",
            "1,2\n3,4\n",
            "good,category\na,x\n",
            "value\n1\n",
            "Timestamp,Name,1st choice,2nd choice,max load\n3/4/2025 9:15,Ann,a,b,1\n3/4/2025 9:16,Ann,b,a,2\n",
            "quota,good,agent,min,max,or none\nq,a,Ann,1,2,yes\n",
            "category,good,size,agent,max\nc,a,1.5,,2\nc,,,Ann,3\n",
            ",a,b\nAnn,x,\n",
            "agent,max,entitlement,conflicts\nAnn,1,1/3,a;b\n",
            ",Ann,Bob\n1st,a,b\n2nd,b,\n");
    private static final byte[] MARKS = ",,;\t\n\n\"\" .-e#019a=%|".getBytes(StandardCharsets.UTF_8);

    private final Random random = new Random(6);

    @Test
    void anyTextGivesAnInstanceOrAnInputError() {
        int accepted = 0;
        for (int round = 0; round < 6000; round++) {
            byte[] noise = new byte[random.nextInt(30)];
            random.nextBytes(noise);
            accepted += accepts(
                            round % 10 == 0
                                    ? noise
                                    : mutated(TABLES.get(random.nextInt(TABLES.size()))
                                            .getBytes(StandardCharsets.UTF_8)))
                    ? 1
                    : 0;
        }
        assertThat(accepted).isBetween(100, 5900);
    }

    @Test
    void aDamagedWorkbookGivesAnInstanceOrAnInputError() throws IOException {
        byte[] file = TableSamples.workbook(book -> TableSamples.sheet(book, "S", "good,Ann,Bob/a,1.5,2/b,3,4"));
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            refused += accepts(round % 2 == 0 ? mutated(file) : withMutatedSheet(file)) ? 0 : 1;
        }
        assertThat(refused).isPositive();
    }

    @Test
    void valuesSurviveEveryNotation() {
        for (int round = 0; round < 300; round++) {
            Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(round % 3);
            String separator = List.of(",", ";", "\t").get(random.nextInt(3));
            List<BigDecimal> values = random.longs(3, 0, 1L << random.nextInt(1, 40))
                    .mapToObj(cents -> BigDecimal.valueOf(cents, 2))
                    .toList();
            String row = values.stream()
                    .map(value -> String.format(locale, "\"%,.2f\"", value))
                    .collect(Collectors.joining(separator));
            Instance read = TableSamples.read(String.join(separator, "agent", "a", "b", "c\nAnn", row));
            for (int good = 0; good < values.size(); good++) {
                assertThat(read.value("Ann", read.goods().get(good))).as(row).isEqualByComparingTo(values.get(good));
            }
        }
    }

    private byte[] withMutatedSheet(byte[] file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(file).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                byte[] part = in.getInputStream(entry).readAllBytes();
                out.write(entry.getName().contains("sheet1") ? mutated(part) : part);
            }
        }
        return bytes.toByteArray();
    }

    private byte[] mutated(byte[] original) {
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(5) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int left = random.nextInt(4); left >= 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(8) == 0 ? (byte) random.nextInt() : MARKS[random.nextInt(MARKS.length)];
        }
        return bytes;
    }

    /** Any exception but an input error fails the test. */
    private boolean accepts(byte[] file) {
        String flags = Stream.of(
                        "--rows agents",
                        "--rows goods",
                        "--agents 2",
                        "--negative-as-zero",
                        "--ranks",
                        "--latest",
                        "--fill-down",
                        "--chores",
                        "--header good,agent,value")
                .filter(flag -> random.nextInt(7) == 0)
                .collect(Collectors.joining(" "));
        Problem small = Loader.load("", TableSamples.bytes("agent,a,b\nAnn,1,2"), ReadOptions.defaults());
        succeeds(() -> Tables.allocation(new ByteArrayInputStream(file), small));
        Stream.of(Setting.values())
                .filter(Setting::takesTable)
                .forEach(list -> succeeds(() -> Loader.load(
                        "",
                        TableSamples.bytes("agent,a,b\nAnn,1,2"),
                        ReadOptions.defaults().withTable(list, file))));
        return succeeds(() -> TableSamples.read(file, flags, new ArrayList<>()));
    }

    private static boolean succeeds(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InvalidInputException e) {
            assertThat(e).message().isNotBlank();
            return false;
        }
    }
}
