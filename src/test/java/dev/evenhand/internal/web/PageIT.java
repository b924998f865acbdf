package dev.evenhand.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.json.InstanceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page in a real browser, against a real server. */
class PageIT {
    private static final String MARKUP = "<script>alert(1)</script>";
    private static final String EXACT = "9007199254740.993";

    @TempDir
    Path folder;

    private interface Visit {
        void run(Browser page) throws IOException;
    }

    private void visit(Visit visit) throws Exception {
        try (Browser page = new Browser(folder);
                WebServer server = WebServer.start(WebServer.Settings.local(0))) {
            page.driver.get(server.address().toString());
            page.find("#rules input");
            visit.run(page);
            assertThat(page.complaints()).isEmpty();
        }
    }

    private static String cell(int good, int agent) {
        return "#grid [data-row='" + good + "'][data-column='" + agent + "']";
    }

    private void open(Browser page, String name, String content) throws IOException {
        page.find("#file")
                .sendKeys(Files.writeString(folder.resolve(name), content).toString());
    }

    private static String result(Browser page, String name) throws IOException {
        page.find("#report .report");
        return page.download("#downloads [value=json]", name).replaceAll("\\s", "");
    }

    private static String fingerprint(String instance) {
        return InstanceWriter.fingerprint(InstanceReader.parse(instance));
    }

    @Test
    void goesFromPasteToDownload() throws Exception {
        visit(page -> {
            page.paste("#paste", "good\tAnn\t" + MARKUP + "\nPiano\t9\t1\nClock\t1\t8\nRug\t2\t6.5\n");
            assertThat(page.find("#source-note").getText()).contains("2 agents and 3 goods");
            assertThat(page.value(cell(-1, 1))).isEqualTo(MARKUP);
            page.type("#name", "attic");

            page.type(cell(2, 0), "-4");
            page.find("#solve").click();
            page.await(
                    "the cursor in the bad cell",
                    () -> "true".equals(page.focused().getDomAttribute("aria-invalid")));
            assertThat(page.focused()).isEqualTo(page.find(cell(2, 0)));
            assertThat(page.find("#grid-alert").getText()).contains("-4");

            page.type(cell(2, 0), "0.25");
            page.driver.navigate().refresh();
            assertThat(page.value(cell(2, 0))).isEqualTo("0.25");
            page.find("#rules [value=nash]").click();
            page.find("#solve").sendKeys(Keys.ENTER);
            assertThat(result(page, "attic-result.json"))
                    .contains("\"rule\":\"nash\"", "\"Ann\":[\"Piano\"]", "\"ef\":true");
            assertThat(page.find("#report").getText()).contains(MARKUP);
            assertThat(page.all("script")).hasSize(1);

            page.driver.navigate().refresh();
            page.find("#move-apply").click();
            page.find("#move-undo:enabled");
            assertThat(result(page, "attic-result.json")).contains("\"Ann\":[]", "\"ef1\":false");
            page.find("#move-undo").click();
            page.find("#move-apply:enabled + #move-undo:disabled");
            assertThat(result(page, "attic-result.json")).contains("\"Ann\":[\"Piano\"]", "\"ef1\":true");
            assertThat(page.download("#downloads [value=html]", "attic-result.html"))
                    .contains("Piano")
                    .doesNotContain(MARKUP);

            page.type(cell(0, 0), "10");
            assertThat(page.find("#stale").getText()).contains("changed");
        });
    }

    @Test
    void keepsDigitsAndLimitsThroughRenamesAndRemovals() throws Exception {
        visit(page -> {
            open(page, "kept.json", """
                    {"agents": ["A", "B", "C"], "goods": ["w", "x", "y", "z"], "values": [%s, 2, 3, 4],
                     "categories": [{"name": "c", "goods": ["w", "x"], "max": {"A": 1, "C": 2}}],
                     "matroid": {"type": "circuits", "circuits": [["w", "y"], ["x", "z"]]},
                     "copies": {"x": 2, "y": 2}, "forbidden": {"A": ["x", "y"], "C": ["z"]}, "required": {"B": ["w"]}}
                    """.formatted(EXACT));
            assertThat(page.find("#kept").getText()).contains("matroid", "forbidden");
            // On its way the new name is that of another agent.
            page.type(cell(-1, 0), "Bea");
            page.type(cell(2, -2), "__proto__");
            page.find("[title='Remove x']").click();
            page.find("[title='Remove C']").click();
            page.find("[title='Remove B']").click();
            page.find("#undo").click();
            String saved = page.download("#download-instance", "kept.json");
            assertThat(saved).contains(EXACT);
            assertThat(fingerprint(saved)).isEqualTo(fingerprint("""
                    {"agents": ["Bea", "B"], "goods": ["w", "__proto__", "z"], "values": [%s, 3, 4],
                     "categories": [{"name": "c", "goods": ["w"], "max": {"Bea": 1}}],
                     "matroid": {"type": "circuits", "circuits": [["w", "__proto__"]]},
                     "copies": {"__proto__": 2}, "forbidden": {"Bea": ["__proto__"]}, "required": {"B": ["w"]}}
                    """.formatted(EXACT)));
        });
    }

    @Test
    void asksHowToReadATableAndEditsItsLimitsOnAPhone() throws Exception {
        visit(page -> {
            page.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
            open(page, "plain.csv", ",x,y,z\nAnn,1,2,3\nBen,4,5,6\n");
            page.find(".asked [name=rows]").sendKeys("an");
            page.find("#read-again").click();
            assertThat(page.find("#source-note").getText()).contains("2 agents and 3 goods");
            page.paste(cell(2, 0), "7\t8\n3\t10\n");
            assertThat(page.value(cell(3, 1))).isEqualTo("10");

            page.find("#add-category").click();
            page.find("#categories summary").click();
            page.find(".members input").click();
            page.type("[data-field=max]", "few");
            page.find("[data-field=max][aria-invalid]");
            page.type("[data-field=max]", "1");
            page.find("#leftovers").click();
            page.find("#rules [value=utilitarian]").click();
            page.find("#solve").click();
            assertThat(result(page, "plain-result.json")).contains("\"values\":{\"Ann\":7,\"Ben\":10}");
            assertThat(page.script("return document.documentElement.scrollWidth <= innerWidth"))
                    .isEqualTo(true);
        });
    }

    @Test
    void pagesThroughALargeInstanceAndStopsItsSearch() throws Exception {
        Random random = new Random(1);
        String rows = IntStream.range(0, 150)
                .mapToObj(
                        agent -> random.ints(180, 1, 1_000_000).boxed().toList().toString())
                .collect(joining(","));
        visit(page -> {
            open(page, "large.json", "{\"values\": [" + rows + "]}");
            page.find("#source-note");
            assertThat(page.all("#grid input")).hasSizeLessThan(1000);
            page.find(cell(39, 14)).sendKeys(Keys.END, Keys.ARROW_RIGHT);
            page.focused().sendKeys(Keys.ARROW_DOWN);
            assertThat(page.focused().getAccessibleName()).isEqualTo("Value of g41 to a16");

            page.find("#rules [value=leximin]").click();
            page.type("#time-limit", "300");
            page.find("#solve").click();
            page.find("#bounds");
            page.await(
                    "progress", () -> !page.all("#progress-detail:not(:empty)").isEmpty());
            page.find("#cancel").click();
            assertThat(result(page, "large-result.json")).contains("\"allocation\":{\"a1\":[");
        });
    }
}
