package dev.evenhand.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.json.InstanceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
            page.resize(1280, 800);
            page.find("#examples button");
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

    private static void isPlainAndAccessible(Browser page) throws IOException {
        assertThat(page.find("main").getText())
                .doesNotContainPattern("(?i)--[a-z]|\\b(parameter|agents?|leximin|utilitarian|mms)\\b");
        assertThat(page.barriers()).isEmpty();
    }

    private static void spread(Browser page, String person, int... points) {
        page.awaitText("#guide-title", person);
        for (int item = 0; item < points.length; item++) {
            page.all(".points [type=number]").get(item).sendKeys("" + points[item]);
        }
    }

    @Test
    void startsFromNothingAndChecksTheSavedResult() throws Exception {
        visit(page -> {
            isPlainAndAccessible(page);
            page.click("#start-goods");
            page.type("#guide-list", "Ann\nBen");
            page.click("#guide-next");
            page.type("#guide-list", "Piano\nClock\nRug");
            page.click("#guide-next");
            spread(page, "Ann", 45, 20, 10);
            page.awaitText("#points-total", "75 of 100: 25 points left");
            page.click("#guide-next");
            page.awaitText("#guide-alert", "add up to 75");
            isPlainAndAccessible(page);
            page.click("#points-scale");
            page.click("#guide-next");
            page.driver.navigate().refresh();
            spread(page, "Ben", 10, 50, 40);
            page.click("#guide-next");
            assertThat(result(page, "result.json")).contains("\"Ann\":[\"Piano\"]");
            page.script("scrollTo(0, 0)");
            assertThat(List.of(".card:last-child", ".verdict")).allMatch(page::isOnScreen);
            isPlainAndAccessible(page);

            page.click("nav [value=edit]");
            page.click("#other-rules summary");
            page.awaitText("#rules", "Does not apply: it needs chores");
            page.click("#prove");
            isPlainAndAccessible(page);
            page.click("#solve");
            page.await("the proofs", () -> page.all("#report .certainty dt").size() == 1);
            String saved = page.download("#downloads [value=json]", "result.json");
            page.drop("result.json", saved);
            page.awaitText(".verification", "holds, and nothing was taken on trust");
            isPlainAndAccessible(page);
            page.drop(
                    "other.json",
                    "{\"agents\": [\"Ann\", \"Ben\"], \"goods\": [\"Piano\", \"Clock\", \"Rug\"], \"values\": [1, 2, 3]}",
                    "result.json",
                    saved);
            page.awaitText(".verification", "does not hold");
        });
    }

    @Test
    void startsFromASheetAndAsksItsQuestions() throws Exception {
        visit(page -> {
            page.paste(
                    "#paste",
                    "item\tAppraised value\tAnn\t" + MARKUP
                            + "\tOld\nPiano\t900\t9\t1\t5\nClock\t80\t1\t8\t6\nRug\t70\t2\t6.5\t7\n");
            page.awaitText(".question", "Appraised value");
            isPlainAndAccessible(page);
            page.click(".question [value=ignore]");
            page.awaitText("#sheet-summary", "3 people");
            page.find("[aria-label='Role of column E']").sendKeys("P");
            page.awaitText("#sheet-summary", "2 people");
            page.click("#sheet-edit");
            assertThat(page.value(cell(-1, 1))).isEqualTo(MARKUP);
            page.type("#name", "attic");
            page.type(cell(2, 0), "-4");
            page.click("#solve");
            page.await(
                    "the cursor in the bad cell",
                    () -> "true".equals(page.focused().getDomAttribute("aria-invalid")));
            assertThat(page.focused()).isEqualTo(page.find(cell(2, 0)));
            isPlainAndAccessible(page);
            page.type(cell(2, 0), "0.25");
            page.type(cell(0, 0), "£1,200");
            page.click("#solve");
            assertThat(result(page, "attic-result.json"))
                    .contains("\"Ann\":[\"Piano\"]", "\"Ann\":1200", "\"ef\":true");
            assertThat(page.find("#report").getText()).contains(MARKUP);
            assertThat(page.all("script")).hasSize(1);
            String report = page.download("#downloads [value=html]", "attic-result.html");
            assertThat(report).contains("Appraised value", "edited on the page").doesNotContain(MARKUP);

            page.driver.navigate().refresh();
            page.click("#result-propose");
            page.find("[aria-label='Who gets Piano']").sendKeys("<");
            isPlainAndAccessible(page);
            page.click("#judge");
            page.awaitText(".verdict", "Ann gets less than their share");
            isPlainAndAccessible(page);
            page.click(".mend button");
            page.awaitText(".verdict", "Everyone gets their share");
            page.click("#result-compare");
            page.awaitText(".divisions", "Best total");
            isPlainAndAccessible(page);

            page.click("nav [value=start]");
            page.paste("#paste", "reviewer\tp1\tp2\nAnn\tyes\tCOI\nBen\tmeh\tyes\n");
            page.awaitText(".question", "yes");
            assertThat(page.all("#answers button")).isEmpty();
            page.all(".question input").get(0).sendKeys("3");
            page.all(".question input").get(1).sendKeys("never", Keys.ENTER);
            page.click("#sheet-divide");
            page.awaitText("#report", "2 items");
            assertThat(result(page, "result.json")).contains("\"Ann\":[\"p1\"]");

            page.driver.get(Files.writeString(folder.resolve("report.html"), report)
                    .toUri()
                    .toString());
            assertThat(page.barriers()).isEmpty();
        });
    }

    @Test
    void hasAPlaceForEveryLimit() throws Exception {
        visit(page -> {
            page.drop("rota.json", "{\"agents\": [\"A\", \"B\"], \"goods\": [\"x\", \"y\"], \"values\": [1, 2]}");
            page.click(cell(0, 1));
            page.click("#mark-forbidden");
            page.click(cell(1, 1));
            page.click("#mark-required");
            page.click("#add-load");
            page.focused().sendKeys("2");
            page.click("#add-budget");
            page.click("#add-quota");
            page.click(".categories [data-field=by-person]");
            page.type("[aria-label='At most: B']", "1");
            page.type(".budgets [data-field=max]", "7.5");
            page.click("[data-field=sizes]");
            page.type("[aria-label='Size: y']", "2.5");
            page.type(".quotas [data-field=min]", "1");
            page.click(".quotas [data-field=goods]");
            page.click(".quotas [value=g0]");
            page.click("#entitlements summary");
            page.type("[aria-label='Entitlement: A']", "3/2");
            isPlainAndAccessible(page);
            assertThat(fingerprint(page.download("#download-instance", "rota.json")))
                    .isEqualTo(fingerprint("""
      {"agents": ["A", "B"], "goods": ["x", "y"], "values": [1, 2], "forbidden": {"B": ["x"]}, "required": {"B": ["y"]},
       "categories": [{"name": "load", "max": {"A": 2, "B": 1}}, {"name": "budget", "sizes": {"y": 2.5}, "max": 7.5}],
       "quotas": [{"name": "quota", "goods": ["x"], "min": 1}], "entitlements": {"A": 3, "B": 2}}
      """));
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
            assertThat(page.find("#kept").getText()).contains("matroid");
            // On its way the new name is that of another agent.
            page.type(cell(-1, 0), "Bea");
            page.type(cell(2, -2), "__proto__");
            page.click(cell(1, 2));
            page.click("#remove-good");
            page.click(cell(0, 2));
            page.click("#remove-agent");
            page.click("#remove-agent");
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
            page.resize(360, 740);
            open(page, "plain.csv", ",x,y,z\nAnn,1,2,3\nBen,4,5,6\nCleo,0,0,1\n");
            page.click(".question [value=rows]");
            page.click("#sheet-edit");
            assertThat(page.isOnScreen(cell(0, 2))).isTrue();
            page.paste(cell(2, 0), "7\t8\n3\t10\n");
            assertThat(page.value(cell(3, 1))).isEqualTo("10");

            page.find("#add-category").click();
            page.find("#limits summary").click();
            page.find(".members input").click();
            page.type("[data-field=max]", "few");
            page.find("[data-field=max][aria-invalid]");
            page.type("[data-field=max]", "1");
            page.find("#leftovers").click();
            page.click("#other-rules summary");
            page.find("#rules [value=utilitarian]").click();
            page.find("#solve").click();
            assertThat(result(page, "plain-result.json")).contains("\"values\":{\"Ann\":7,\"Ben\":10,\"Cleo\":0}");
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
            page.find("#grid");
            assertThat(page.all("#grid input")).hasSizeLessThan(1000);
            page.find(cell(39, 14)).sendKeys(Keys.END, Keys.ARROW_RIGHT);
            page.focused().sendKeys(Keys.ARROW_DOWN);
            assertThat(page.focused().getAccessibleName()).isEqualTo("Value of g41 to a16");

            page.click("#other-rules summary");
            page.find("#rules [value=leximin]").click();
            page.type("#time-limit", "300");
            page.find("#solve").click();
            page.find("#bounds");
            page.await(
                    "progress", () -> !page.all("#progress-detail:not(:empty)").isEmpty());
            page.find("#cancel").click();
            assertThat(result(page, "large-result.json")).contains("\"allocation\":{\"a1\":[");
            page.type(".by-person [type=search]", "a150");
            page.awaitText(".by-person", "1 of 150");
            assertThat(page.script("return document.documentElement.scrollHeight < 2000"))
                    .isEqualTo(true);
            assertThat(page.barriers()).isEmpty();
        });
    }
}
