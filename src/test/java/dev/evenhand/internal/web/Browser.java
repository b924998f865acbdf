package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium with a fresh profile, and what a person does in it. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Keys SHORTCUT = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;

    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path folder) throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        String missing = "The page's test needs chromium and chromedriver on the PATH.";
        assumeTrue((browser.isPresent() && chromedriver.isPresent()) || System.getenv("CI") != null, missing);
        downloads = Files.createDirectory(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow(() -> new AssertionError(missing)))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1200,900",
                        "--user-data-dir=" + folder.resolve("profile"))
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // With both paths given, Selenium downloads nothing.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow(() -> new AssertionError(missing)))
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits until the element is shown. */
    WebElement find(String selector) {
        await(
                selector,
                () -> Boolean.TRUE.equals(
                        script("return document.querySelector(arguments[0])?.checkVisibility()", selector)));
        return driver.findElement(By.cssSelector(selector));
    }

    String value(String selector) {
        return Objects.requireNonNull(find(selector).getDomProperty("value"));
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    @Nullable
    Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(SHORTCUT, "a"), text);
    }

    /** Goes through the clipboard, which is filled by cutting the text from a box that is added for the moment. */
    void paste(String selector, String text) {
        script(
                "document.body.append(Object.assign(document.createElement('textarea'), {id: 'clipboard', value: arguments[0]}))",
                text);
        find("#clipboard").sendKeys(Keys.chord(SHORTCUT, "a"), Keys.chord(SHORTCUT, "x"));
        script("document.getElementById('clipboard').remove()");
        find(selector).sendKeys(Keys.chord(SHORTCUT, "v"));
    }

    String download(String selector, String fileName) throws IOException {
        Path file = downloads.resolve(fileName);
        find(selector).click();
        await(fileName, () -> file.toFile().length() > 0);
        String text = Files.readString(file);
        Files.delete(file);
        return text;
    }

    /** What axe-core finds on the page as it stands, with everything unfolded that already has content. */
    List<String> barriers() throws IOException {
        try (InputStream axe = Objects.requireNonNull(Browser.class.getResourceAsStream("/axe.min.js"))) {
            script(new String(axe.readAllBytes(), UTF_8));
        }
        Object found = driver.executeAsyncScript("""
     document.querySelectorAll('.report details').forEach((details) => (details.open = true));
     axe.run({preload: false}).then(({violations}) => arguments[0](violations.map((rule) => `${rule.id}: ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`)));
     """);
        return ((List<?>) Objects.requireNonNull(found))
                .stream().map(String::valueOf).toList();
    }

    /** Drops files on the page, given as names and contents by turns. */
    void drop(String... namesAndContents) {
        script("""
     const dataTransfer = new DataTransfer();
     for (let k = 0; k < arguments.length; k += 2) dataTransfer.items.add(new File([arguments[k + 1]], arguments[k]));
     document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
     """, (Object[]) namesAndContents);
    }

    void click(String selector) {
        WebElement target = find(selector);
        await(selector + " enabled", target::isEnabled);
        target.click();
    }

    void awaitText(String selector, String text) {
        await(
                text + " in " + selector,
                () -> String.valueOf(script(
                                "const found = document.querySelector(arguments[0]); return found?.checkVisibility() && found.innerText",
                                selector))
                        .contains(text));
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    boolean isOnScreen(String selector) {
        return Boolean.TRUE.equals(script(
                "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth",
                find(selector)));
    }

    /** Script errors and breaches of the content security policy. A refused request is neither. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 400"))
                .toList();
    }

    void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Never saw " + what + ". The page says:\n"
                        + script("return document.body.innerText") + complaints());
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError(e);
            }
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
