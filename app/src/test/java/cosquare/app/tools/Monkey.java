package cosquare.app.tools;

import cosquare.app.control.Workbench;
import cosquare.app.film.FrameRecorder;
import cosquare.app.state.Answer;
import cosquare.app.state.Problem;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.figure.Pixel;
import cosquare.model.internal.figure.Shape;
import cosquare.model.internal.generate.Family;
import cosquare.model.internal.matrix.Relation;
import cosquare.views.plane.PlaneView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToolBar;
import javafx.scene.input.MouseEvent;

/** Does seeded random things to a window without waiting for it, and keeps a list of all that goes wrong. */
public final class Monkey implements AutoCloseable {
    private static final List<String> ENTRIES =
            List.of("0", "1", "-2", "i", "1+i", "1/3", "sqrt(2)", "t", "0.1234567890123456", "1+", "10^40");
    private static final List<String> SURE = List.of("Proved", "Confirmed", "Likely", "Ambiguous");
    private static final Logger LOG = Logger.getLogger("cosquare");

    /** Items that would wait for a person, or leave the window. */
    private static final String LEFT_ALONE = "(?s).*…|(Quit|Save|New|Paste|Copy|Present|Open).*";

    private final Workbench bench;
    private final PlaneView plane;
    private final Random random;
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final List<Runnable> actions = List.of(
            this::edit,
            this::edit,
            this::replace,
            this::menu,
            this::menu,
            this::menu,
            this::hand,
            this::hand,
            this::hand,
            this::hand,
            this::history,
            this::switchRelation,
            this::play,
            this::play,
            this::slide,
            this::button,
            this::resize);
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            faults.add(String.valueOf(entry.getThrown()));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private boolean holding;

    public Monkey(Workbench bench, long seed) throws InterruptedException {
        this.bench = bench;
        this.plane = (PlaneView) FrameRecorder.onFxThread(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> bench.report(failure));
            return bench.shell().lookup("#plane");
        });
        this.random = new Random(seed);
        LOG.addHandler(listener);
    }

    public List<String> faults() {
        return faults;
    }

    public void act(int count) throws InterruptedException {
        for (int k = 0; k < count; k++) {
            Thread.sleep(random.nextInt(4) == 0 ? 80 : 5);
            FrameRecorder.onFxThread(() -> {
                check();
                pick(actions).run();
                check();
                return true;
            });
        }
    }

    // A current answer must be that of the very problem in hand, not of one that looks the same.
    @SuppressWarnings("ReferenceEquality")
    private void check() {
        Answer current = bench.results().current().orElse(null);
        if (current != null && current.problem() != bench.document().problem()) {
            faults.add("an earlier answer counts as current");
        }
        if (current == null
                && bench.shell().lookup("#certainty") instanceof Labeled badge
                && SURE.contains(badge.getText())) {
            faults.add("a stale answer wears the badge " + badge.getText());
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void edit() {
        Problem problem = bench.document().problem();
        int n = problem.entries().order();
        bench.document()
                .change(problem.edited(
                        problem.entries().withEntry(random.nextInt(n), random.nextInt(n), Entry.of(pick(ENTRIES)))));
    }

    /** Now and then one that takes long enough to be cancelled. */
    private void replace() {
        Problem problem = bench.document().problem();
        int order = random.nextInt(12) == 0 ? pick(List.of(20, 70)) : 1 + random.nextInt(7);
        bench.document()
                .change(problem.replaced(
                        pick(List.of(Family.values()))
                                .generate(order, problem.options().relation(), random.nextLong()),
                        ""));
    }

    private void menu() {
        List<MenuItem> items = new ArrayList<>();
        ((MenuBar) bench.shell().lookup(".menu-bar"))
                .getMenus()
                .forEach(menu -> items.addAll(leaves(menu).toList()));
        for (Node tool : ((ToolBar) bench.shell().lookup(".tool-bar")).getItems()) {
            (tool instanceof MenuButton button ? button.getItems() : List.<MenuItem>of())
                    .forEach(item -> items.addAll(leaves(item).toList()));
        }
        MenuItem item = pick(items);
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        if (item.isDisable() || item.getText() == null || item.getText().matches(LEFT_ALONE)) {
            return Stream.empty();
        }
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Monkey::leaves) : Stream.of(item);
    }

    /** Presses on a mark, moves, or lets go. Other actions fall in between. */
    private void hand() {
        Pixel anywhere = new Pixel(random.nextDouble() * plane.getWidth(), random.nextDouble() * plane.getHeight());
        if (holding) {
            holding = random.nextInt(3) > 0;
            Pointer.send(plane, holding ? MouseEvent.MOUSE_DRAGGED : MouseEvent.MOUSE_RELEASED, anywhere);
            return;
        }
        List<Pixel> marks = plane.drawing().shapes().stream()
                .filter(Shape.Polygon.class::isInstance)
                .map(shape -> ((Shape.Polygon) shape).corners().get(0))
                .toList();
        holding = true;
        Pointer.send(plane, MouseEvent.MOUSE_PRESSED, marks.isEmpty() ? anywhere : pick(marks));
    }

    private void history() {
        pick(List.<Runnable>of(bench.document()::undo, bench.document()::undo, bench.document()::redo))
                .run();
    }

    private void switchRelation() {
        Problem problem = bench.document().problem();
        bench.document().change(problem.with(problem.options().withRelation(pick(List.of(Relation.values())))));
    }

    private void play() {
        if (bench.results().current().isPresent()) {
            pick(List.<Runnable>of(
                            bench.playback()::toggle,
                            bench.playback()::next,
                            bench.playback()::previous,
                            () -> bench.playback().scrub(20 * random.nextDouble())))
                    .run();
        }
    }

    private void slide() {
        if (bench.shell().lookup(pick(List.of("#slider-t", "#epsilon"))) instanceof Slider slider) {
            slider.setValueChanging(random.nextBoolean());
            slider.setValue(slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()));
        }
    }

    /** Cancel, a parameter's play button, or the title of a section. */
    private void button() {
        List<Node> found = List.copyOf(
                bench.shell().lookupAll(pick(List.of(".status-line .button", "#sweep-t", ".section-title"))));
        if (!found.isEmpty()
                && pick(found) instanceof ButtonBase button
                && Stream.iterate((Node) button, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible)) {
            button.fire();
        }
    }

    private void resize() {
        bench.stage().setWidth(900 + random.nextInt(500));
        bench.stage().setHeight(560 + random.nextInt(300));
    }

    @Override
    public void close() {
        LOG.removeHandler(listener);
    }
}
