package dev.linchpin.jar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linchpin.graph.Edges;
import dev.linchpin.oracle.Shapes;
import dev.linchpin.web.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The console in a real browser. Screenshots go to target/screenshots. */
class ConsoleCheck {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";
    private static final String[] KEY = {"Authorization", "Bearer writer"};
    private static final Service SERVICE = new Service(
            Service.QUICK,
            "--linchpin.example=true",
            "--linchpin.auth.write-keys=writer",
            "--linchpin.auth.read-keys=reader");
    private static final Client CLIENT = SERVICE.client();

    private final Browser browser = new Browser(CLIENT);

    @AfterEach
    void nothingWentWrong() {
        try (browser) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @Test
    void lossIsPreviewedAppliedAndSeenLive() throws IOException {
        signIn("shop", "reader");
        browser.awaitText("#weak-note", "3 vertices and 3 edges");
        for (int i = 0; i < 120; i++) {
            CLIENT.send(
                    i % 2 == 0 ? "DELETE" : "PUT",
                    "/v1/graphs/shop/edges?" + (i % 6 < 2 ? "from=fraud&to=orders" : "from=storefront&to=catalog"),
                    "",
                    KEY);
        }
        browser.awaitText("#cost-note", "Version 120 took");
        browser.awaitText("#summary", "120");
        Service.pause(1_000);
        browser.clickInDrawing("node[name = 'payments']");
        browser.awaitText("#preview", "Without payments", "splits into 3", "gateway loses 5");
        browser.photograph("graph");
        browser.clickInDrawing("edge[?weak]");
        browser.awaitText("#preview", "Without fraud \u2192 orders");
        browser.find("#apply").click();
        enterKey("only read", "writer");
        browser.awaitText("#weak-note", "No single loss");
        CLIENT.get("/v1/graphs/shop", KEY).has("{'version': 121, 'components': 13}");
        chooseView("dominators");
        awaitDrawn("payments (4)");
        browser.photograph("dominators");
    }

    @Test
    void namesStayTextAndTheKeyboardIsEnough(@TempDir Path folder) throws IOException {
        signIn("", "writer");
        browser.awaitText("#graphs", "shop");
        browser.find("#file")
                .sendKeys(Files.writeString(
                                folder.resolve("with markup.csv"), "from,to\n%s,b\nb,%1$s\n".formatted(HOSTILE))
                        .toString());
        browser.awaitText("#upload", "Load with markup.csv");
        browser.press(Keys.ENTER);
        browser.awaitText("#notice", "taken as a header");
        browser.awaitText("#weak", HOSTILE + " \u2192 b");
        awaitDrawn(HOSTILE);
        browser.find("#ask-from").sendKeys("<b>absent</b>", Keys.ENTER);
        browser.awaitText("#notice", "no vertex <b>absent</b>");
        browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        browser.awaitText("#preview", "Without " + HOSTILE);
        browser.photograph("hostile");
        assertThat(browser.run("return document.images.length")).isEqualTo(1L);

        CLIENT.send("PUT", "/v1/graphs/with-markup/edges?from=b&to=c", "", KEY);
        browser.press(Keys.TAB, Keys.ENTER);
        browser.awaitText("#notice", "nothing was deleted");
        browser.press(Keys.TAB, Keys.ENTER);
        browser.awaitText("#cost-note", "Version 2 took");
        CLIENT.send("DELETE", "/v1/graphs/with-markup", "", KEY);
        browser.awaitText("#notice", "was deleted");
    }

    @Test
    void largeGraphIsDroppedAndShownInParts() throws IOException {
        signIn("", "writer");
        browser.awaitText("#graphs", "shop");
        drop("digraph { a -> ");
        browser.awaitText("#upload-status", "Line 1", "ends too early");
        browser.photograph("upload");
        browser.press(Keys.ESCAPE);
        drop(Arrays.stream(Shapes.random(3_000, 5_000, new Random(1)).edges())
                .mapToObj(edge -> "s" + Edges.from(edge) + " s" + Edges.to(edge))
                .collect(Collectors.joining("\n")));
        browser.awaitText("#caption", "The 60 largest of");
        browser.photograph("condensation");
        chooseView("neighbourhood");
        browser.awaitText("#caption", "Colours are components");
        browser.photograph("neighbourhood");
    }

    @Test
    void swaggerUiListsTheRoutes() throws IOException {
        browser.open("/swagger-ui.html");
        browser.awaitText("#api", "strong-articulation-points", "Authorize");
        browser.photograph("swagger");
    }

    private void signIn(String graph, String key) {
        browser.open("/#" + graph);
        enterKey("missing or unknown", key);
    }

    private void enterKey(String reason, String key) {
        browser.awaitText("#key-dialog", reason);
        browser.press(key, Keys.ENTER);
    }

    private void drop(String text) {
        browser.run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'topology.txt'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));""", text);
        browser.awaitText("#upload", "Load topology.txt");
        browser.press(Keys.ENTER);
    }

    private void chooseView(String view) {
        browser.find("label:has([value=" + view + "])").click();
    }

    private void awaitDrawn(String label) {
        browser.await(() -> assertThat(browser.find("#canvas").getDomAttribute("aria-label"))
                .contains(label));
    }
}
