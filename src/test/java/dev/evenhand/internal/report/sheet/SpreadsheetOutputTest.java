package dev.evenhand.internal.report.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.markup.CsvWriter;
import dev.evenhand.internal.markup.Sheet;
import dev.evenhand.internal.markup.XlsxWriter;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.Reports;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.Status;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Reads the CSV and xlsx output back with the libraries. */
class SpreadsheetOutputTest {
    private static final Problem GIFT = Inside.problem(Evenhand.builder()
            .goods(List.of("=SUM(A1)", "Café, \"bleu\"", "007"))
            .agent("-Zoë", List.of(6, 1, 1))
            .agent("Bo", List.of(1, 2.5, 3))
            .build());

    private static byte[] bytes(OutputFormat format, Outcome outcome) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Reports.write(outcome, format, out);
        return out.toByteArray();
    }

    private static List<CSVRecord> csv(Outcome outcome) throws IOException {
        String text = new String(bytes(OutputFormat.CSV, outcome), UTF_8);
        assertThat(text)
                .startsWith(outcome.question() == Outcome.Question.SHARES ? "\uFEFFagent," : "\uFEFFagent,good,");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text.substring(1)))
                .getRecords();
        assertThat(rows).isNotEmpty().allMatch(CSVRecord::isConsistent);
        return rows;
    }

    private static Map<String, List<Row>> read(byte[] xlsx) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
            for (var sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    private static List<Row> sheet(Outcome outcome, String name) throws IOException {
        return Objects.requireNonNull(read(bytes(OutputFormat.XLSX, outcome)).get(name));
    }

    private static List<Row> column(List<Object> cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XlsxWriter.write(
                List.of(new Sheet("One", List.of("cell"), () -> cells.stream().map(cell -> List.of(cell)))), out);
        return Objects.requireNonNull(read(out.toByteArray()).get("One")).subList(1, cells.size() + 1);
    }

    private static Outcome solved() {
        return Engine.solve(GIFT, Options.defaults().withCertify(true));
    }

    @Test
    void csvHasARowPerCopyWithTheFiguresAndTheCertificate() throws IOException {
        List<CSVRecord> rows = csv(solved());
        assertThat(rows)
                .extracting(row -> String.join("|", row.toList().subList(0, 6)))
                .containsExactly("'-Zoë|'=SUM(A1)|6|6|2|2", "Bo|Café, \"bleu\"|2.5|5.5|3|3", "Bo|007|3|5.5|3|3");
        assertThat(rows.get(1).get("ratio_lower")).matches("1\\.83+");
        assertThat(rows.get(1).get("ratio_upper")).matches("1\\.83+4");
        assertThat(rows)
                .allMatch(row -> row.get("ef").equals("yes")
                        && row.get("nash_ratio_lower").equals("1"));
    }

    @Test
    void xlsxKeepsNamesAsTextAndValuesAsNumbers() throws IOException {
        Outcome outcome = solved();
        assertThat(read(bytes(OutputFormat.XLSX, outcome)).keySet())
                .containsExactly("Allocation", "Agents", "Certificate", "Goods");
        assertThat(sheet(outcome, "Goods"))
                .extracting(row -> row.getCellText(1))
                .containsExactly("agents", "-Zoë", "Bo", "Bo");
        List<Row> rows = sheet(outcome, "Allocation");
        assertThat(rows)
                .extracting(row -> row.getCell(1).asString())
                .containsExactly("good", "=SUM(A1)", "Café, \"bleu\"", "007");
        assertThat(rows.get(2).getCell(2).asNumber()).isEqualByComparingTo("2.5");
        assertThat(sheet(outcome, "Agents").get(2).getCell(1).asNumber()).isEqualByComparingTo("5.5");
    }

    @Test
    void anEmptyBundleAndAnUnallocatedGoodEachHaveARow() throws IOException {
        Outcome outcome = Engine.certify(GIFT, new Allocation(new int[][] {{}, {0, 1}}), Options.defaults());
        List<CSVRecord> rows = csv(outcome);
        assertThat(rows)
                .extracting(row -> row.get("agent") + "|" + row.get("good"))
                .hasSize(4)
                .startsWith("'-Zoë|")
                .endsWith("|007");
        assertThat(rows)
                .allMatch(row ->
                        row.get("feasible").equals("no") && row.get("message").contains("007"));
        assertThat(sheet(outcome, "Allocation")).hasSize(5);
    }

    @Test
    void anOutcomeWithNoAllocationStillSaysWhy() throws IOException {
        for (Status status : List.of(Status.INFEASIBLE, Status.UNKNOWN)) {
            Outcome outcome = Outcome.of(
                    GIFT, Outcome.Question.SOLVE, null, new Answer(status, "The reason.", null, null, List.of()));
            assertThat(csv(outcome))
                    .extracting(row -> row.get("status") + "|" + row.get("ef1") + "|" + row.get("message"))
                    .containsExactly(status + "||The reason.");
            assertThat(sheet(outcome, "Allocation")).hasSize(1);
            assertThat(sheet(outcome, "Certificate"))
                    .extracting(row -> row.getCellText(1))
                    .contains(status.toString(), "The reason.");
        }
    }

    @Test
    void sharesHaveARowPerAgent() throws IOException {
        Outcome outcome = Engine.shares(GIFT, Options.defaults());
        assertThat(csv(outcome)).extracting(row -> row.get("share_upper")).containsExactly("2", "3");
        assertThat(sheet(outcome, "Agents").get(1).getCell(2).asNumber()).isEqualByComparingTo("2");
        assertThat(TextReport.of(outcome)).contains("Equal part is");
    }

    @Test
    void aComparisonHoldsEveryRulesAllocation() throws IOException {
        Outcome outcome = Engine.compare(GIFT, Options.defaults());
        List<String> rules =
                outcome.rows().stream().map(row -> String.valueOf(row.rule())).toList();
        assertThat(csv(outcome).stream().map(row -> row.get("rule")).distinct()).containsExactlyElementsOf(rules);
        assertThat(sheet(outcome, "Rules").stream().skip(1).map(row -> row.getCellText(0)))
                .containsExactlyElementsOf(rules);
    }

    @Test
    void csvEscapesOnlyWhatCouldRunOrBeTakenForAnEscape() {
        for (String name : List.of("=1", "+1", "-1", "@a", "\ta", "\ra", "'=1", "''-")) {
            assertThat(CsvWriter.escape(name)).isEqualTo("'" + name);
        }
        for (String name : List.of("", "'", "'t Hooft", "a=1")) {
            assertThat(CsvWriter.escape(name)).isEqualTo(name);
        }
    }

    @Test
    void xlsxCodesWhatXmlCannotHold() throws IOException {
        // The reading library leaves the codes as they are stored.
        assertThat(column(List.of("a\1b\r", "_x000D_", "_x0041\1", " a_b\n\uD83D\uDE00")))
                .extracting(row -> row.getCell(0).asString())
                .containsExactly("a_x0001_b_x000D_", "_x005F_x000D_", "_x005F_x0041_x0001_", " a_b\n\uD83D\uDE00");
    }

    @Test
    void aNumberThatADoubleWouldChangeIsText() throws IOException {
        List<Row> rows =
                column(List.of(new BigDecimal("9007199254740993"), new BigDecimal("0.1"), new BigDecimal("1e20")));
        assertThat(rows)
                .extracting(row -> row.getCell(0).getType())
                .containsExactly(CellType.STRING, CellType.NUMBER, CellType.NUMBER);
        assertThat(rows.get(0).getCellText(0)).isEqualTo("9007199254740993");
    }

    @Test
    void aLongSheetIsWholeAndOneTooLongIsRefused() throws IOException {
        List<Object> cells =
                IntStream.range(0, 2_500).<Object>mapToObj(row -> "row " + row).toList();
        assertThat(column(cells).stream().<Object>map(row -> row.getCellText(0)))
                .containsExactlyElementsOf(cells);
        assertThatThrownBy(() -> column(Collections.nCopies(1 << 20, "a")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("as CSV");
        assertThatThrownBy(() -> column(List.of("a".repeat(40_000))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Shorten");
    }
}
