package dev.linchpin.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.linchpin.web.Client;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, on pages of one loopback service. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private final String origin;

    Browser(Client service) {
        origin = "http://127.0.0.1:" + service.port();
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless=new",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--window-size=1360,900",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    void open(String path) {
        driver.get(origin + path);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** To whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** With the mouse, on the first element of the drawing that this Cytoscape selector finds. */
    void clickInDrawing(String selector) {
        List<?> offset = (List<?>) run("""
                const graph = document.getElementById('canvas')._cyreg.cy, target = graph.$(arguments[0])[0];
                const point = target.isNode() ? target.renderedPosition() : target.renderedMidpoint();
                return [point.x - graph.width() / 2, point.y - graph.height() / 2];""", selector);
        new Actions(driver)
                .moveToElement(
                        find("#canvas"), ((Number) offset.get(0)).intValue(), ((Number) offset.get(1)).intValue())
                .click()
                .perform();
    }

    void awaitText(String selector, String... texts) {
        await(() -> assertThat(find(selector).getText()).contains(texts));
    }

    void await(Runnable assertion) {
        for (int pauses = 0; pauses < 300 && catchThrowable(assertion::run) != null; pauses++) {
            Service.pause(100);
        }
        assertion.run();
    }

    /** Script errors, breaches of the content policy and failed loads, but not the API's own refusals. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.startsWith(origin + "/v1/"))
                .toList();
    }

    void photograph(String name) throws IOException {
        Service.pause(300);
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
