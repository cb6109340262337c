package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The viewer in one window of a real browser. When it closes, the page must have had no error, and have asked no other host. */
final class Visit implements AutoCloseable {
    final Page page;

    private final List<String> faults = new ArrayList<>();

    Visit(Browser browser, String url, String query, int width, int height) {

        page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(width, height).setHasTouch(true));
        page.setDefaultTimeout(20_000);
        page.onPageError(faults::add);
        page.onRequest(request -> {
            if (!request.url().startsWith(url) && !request.url().startsWith("data:")) faults.add(request.url());
        });
        page.navigate(url + "#" + query);
        settle();
    }

    /** Waits until the page has every answer. */
    Visit settle() {
        page.locator("#map[aria-busy=false]").waitFor();
        return this;
    }

    String status() {
        return settle().page.locator("#status").textContent();
    }

    /** All but the time of the query, which varies. */
    String figures() {
        return settle().page.locator("#figures").textContent().replaceAll("query.*", "");
    }

    String field(String id) {
        return settle().page.locator("#" + id).inputValue();
    }

    int count(String selector) {
        return settle().page.locator(selector).count();
    }

    void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        settle();
    }

    void type(String id, String text) {
        page.locator("#" + id).fill(text);
        page.keyboard().press("Enter");
        settle();
    }

    Rectangle2D box(String selector) {
        BoundingBox box = page.locator(selector).first().boundingBox();
        return new Rectangle2D.Double(box.x, box.y, box.width, box.height);
    }

    /** The middle of the marker of an end: start or target. */
    Point2D end(String name) {
        Rectangle2D box = box(".end." + name);
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    void drag(double x, double y, double toX, double toY) {
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(toX, toY, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        settle();
    }

    /** From the top of the map to its bottom. */
    void strokeDown(double x) {
        drag(x, box("#map").getMinY() + 1, x, box("#map").getMaxY() - 1);
    }

    void awaitText(String text) {
        page.getByText(text).first().waitFor();
    }

    @Override
    public void close() {
        page.close();
        assertThat(faults).isEmpty();
    }
}
