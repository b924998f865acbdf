package dev.evenhand.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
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
            "value\n1\n");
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
            DecimalRow read = TableSamples.read(String.join(separator, "agent", "a", "b", "c\nAnn", row))
                    .rows
                    .get(0);
            for (int good = 0; good < values.size(); good++) {
                assertThat(read.get(good)).as(row).isEqualByComparingTo(values.get(good));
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
        Tables.Hints hints = new Tables.Hints(
                random.nextBoolean() ? null : List.of(Tables.Rows.values()).get(random.nextInt(2)),
                random.nextInt(5) == 0 ? 2 : null,
                random.nextBoolean());
        succeeds(() -> Tables.allocation(
                new ByteArrayInputStream(file),
                TableSamples.read("agent,a,b\nAnn,1,2").build()));
        succeeds(() -> Tables.addCategories(TableSamples.read("agent,a,b\nAnn,1,2"), new ByteArrayInputStream(file)));
        return succeeds(
                () -> Tables.instance(new ByteArrayInputStream(file), hints).build());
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
