package cosquare.app.lesson;

import cosquare.app.control.Workbench;
import cosquare.app.explore.Explorer;
import cosquare.app.state.Problem;
import cosquare.model.internal.lesson.Lesson;
import cosquare.model.internal.lesson.Place;
import cosquare.views.lesson.LessonBanner;
import cosquare.views.lesson.LessonBar;
import cosquare.views.lesson.OfferBar;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The list of the lesson's matrices. The window always edits one of them; a single matrix is a lesson of one. */
public final class LessonController implements LessonBar.Listener {
    private static final int LONGEST_NAME = 28;

    /** {@code worded}: the title and note are the user's, and stay when the matrix is changed. */
    private record Row(Lesson.Item item, boolean worded) {
        static Row of(Lesson.Item item) {
            return new Row(item, !(item.title() + item.note()).isEmpty());
        }
    }

    private final Workbench bench;
    private final Scenes scenes;
    private final Runnable focusEditor;
    private final List<Row> rows = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final LessonBar bar = new LessonBar(this, () -> open.set(false));
    private final LessonBanner banner = new LessonBanner();
    private final OfferBar removed = new OfferBar("removed");
    private final OfferBar replaced = new OfferBar("replaced");
    /** The name of the example or file that the matrix in hand came from; empty once it is edited. */
    private String source = "";

    private int current;
    private boolean switching;

    public LessonController(Workbench bench, PlaneView plane, Explorer explorer, Runnable focusEditor) {
        this.bench = bench;
        this.focusEditor = focusEditor;
        this.scenes = new Scenes(bench, plane, explorer);
        Problem first = bench.document().problem();
        rows.add(Row.of(Lesson.Item.of(first.entries(), first.options())));
        bench.shell().addBar(removed, replaced, bar, banner);
        bench.shell()
                .addToMenu(
                        Shell.Menus.FILE,
                        Controls.check("Lesson", "Shortcut+Shift+L", open),
                        Controls.item("Add a matrix to the lesson", "Shortcut+Shift+N", this::add));
        bench.document().onChange(this::follow);
        bench.playback().onChange(this::showBanner);
        open.addListener((property, before, after) -> refresh());
        bench.playback().asking().addListener((property, before, after) -> refresh());
        // An invalidation is heard first, before presenting has gone back to the first step.
        bench.presenting().addListener(observable -> {
            if (bench.presenting().get()) {
                keepScene();
            }
        });
        bench.presenting().addListener((property, before, after) -> {
            removed.clear();
            replaced.clear();
            refresh();
        });
        refresh();
    }

    /** Runs after each change of what a file holds, other than of a view or a step. */
    void onEdit(Runnable listener) {
        listeners.add(listener);
    }

    /** The lesson as it stands. */
    public Lesson lesson() {
        observe();
        return new Lesson(rows.stream().map(Row::item).toList(), current);
    }

    /** The matrix in hand, if the user has given it a title or a note. */
    public Optional<Lesson.Item> worded() {
        return row().worded ? Optional.of(row().item) : Optional.empty();
    }

    /** Whether all there is, is an example or a file as it was opened, which is no work to lose. */
    public boolean isBorrowed() {
        return rows.size() == 1 && !row().worded && !row().item.title().isEmpty();
    }

    void load(Lesson lesson) {
        rows.clear();
        lesson.items().forEach(item -> rows.add(Row.of(item)));
        removed.clear();
        bench.shell().uncover();
        show(lesson.current(), rows.get(lesson.current()).item);
        open.set(rows.size() > 1);
    }

    private Row row() {
        return rows.get(current);
    }

    /** A lecture moves through the steps, and must not change where each matrix starts. */
    private void observe() {
        if (!bench.presenting().get()) {
            keepScene();
        }
    }

    private void keepScene() {
        rows.set(current, new Row(scenes.observed(row().item), row().worded));
    }

    private void follow(Problem problem) {
        if (!switching) {
            offerBoth(problem);
            Lesson.Item item = Scenes.asking(row().item, problem);
            rows.set(
                    current,
                    new Row(
                            row().worded
                                    ? item
                                    : item.titled(
                                            problem.title(), problem.note().plain()),
                            row().worded));
            edited();
        }
    }

    /** A file, an example or a random matrix is about to take over a title and a note that were written for another. */
    private void offerBoth(Problem problem) {
        Row old = row();
        boolean replaces = !problem.title().isEmpty() && !problem.title().equals(source);
        source = problem.title();
        if (!old.worded || problem.title().equals(old.item.title())) {
            replaced.clear();
        } else if (replaces) {
            replaced.offer(
                    "This matrix has taken the place, the title and the note of “" + name(current) + "”.",
                    Controls.button("Keep both", "Put the old matrix back, with this one after it", () -> {
                        Lesson.Item item = row().item
                                .titled(problem.title(), problem.note().plain());
                        rows.set(current, old);
                        insert(
                                current + 1,
                                new Row(item.showing(Lesson.View.FITTED, Optional.empty(), Place.Edge.END), false));
                    }),
                    Controls.button("Close", "Close this message", replaced::clear));
        }
    }

    private void show(int index, Lesson.Item item) {
        replaced.clear();
        source = item.title();
        current = index;
        switching = true;
        scenes.show(item);
        switching = false;
        refresh();
    }

    @Override
    public void select(int index) {
        if (index != current && index < rows.size()) {
            observe();
            show(index, rows.get(index).item);
        }
    }

    /** On to the next matrix, at its own step or else its start; or back to the end of the one before. */
    public boolean walk(int direction) {
        int index = current + direction;
        if (index < 0 || index >= rows.size()) {
            return false;
        }
        Lesson.Item item = rows.get(index).item;
        show(
                index,
                item.showing(
                        item.view(),
                        item.depth(),
                        direction < 0
                                ? Place.Edge.END
                                : item.place() == Place.Edge.END ? Place.Edge.START : item.place()));
        return true;
    }

    @Override
    public void add() {
        observe();
        insert(
                current + 1,
                Row.of(row().item.titled("", "").showing(Lesson.View.FITTED, Optional.empty(), Place.Edge.END)));
        focusEditor.run();
    }

    private void insert(int index, Row row) {
        rows.add(index, row);
        open.set(true);
        show(index, row.item);
        edited();
    }

    @Override
    public void move(int places) {
        Collections.swap(rows, current, current + places);
        current += places;
        edited();
    }

    @Override
    public void remove() {
        observe();
        int index = current;
        String name = name(index);
        Row gone = rows.remove(index);
        int next = Math.min(index, rows.size() - 1);
        show(next, rows.get(next).item);
        edited();
        removed.offer(
                "“" + name + "” was taken out of the lesson.",
                Controls.button("Put it back", "Return it to its place", () -> {
                    removed.clear();
                    observe();
                    insert(Math.min(index, rows.size()), gone);
                }),
                Controls.button("Close", "Close this message", removed::clear));
    }

    @Override
    public void retitle(String title, String note) {
        rows.set(current, Row.of(row().item.titled(title, note)));
        edited();
    }

    private void edited() {
        refresh();
        listeners.forEach(Runnable::run);
    }

    private String name(int index) {
        Lesson.Item item = rows.get(index).item;
        String title = item.title().strip();
        return title.isEmpty()
                ? item.entries().order() + " × " + item.entries().order() + " matrix"
                : title.length() > LONGEST_NAME
                        ? title.substring(0, LONGEST_NAME - 1).strip() + "…"
                        : title;
    }

    /** An example is introduced before its first step, and then leaves the room to the matrices. */
    private void showBanner() {
        boolean introduces = isBorrowed() && bench.playback().position() == 0;
        Controls.show(banner, bench.presenting().get() && (rows.size() > 1 || row().worded || introduces));
    }

    private void refresh() {
        boolean presenting = bench.presenting().get();
        Lesson.Item item = row().item;
        Controls.show(bar, open.get() && !presenting);
        showBanner();
        List<String> names = IntStream.range(0, rows.size())
                .mapToObj(index -> (index + 1) + ".  " + name(index))
                .toList();
        bar.show(names, current, item.title(), item.note());
        // A note may give away the answer that the class is being asked for.
        banner.show(
                current, rows.size(), item.title(), bench.playback().asking().get() ? "" : item.note());
    }
}
