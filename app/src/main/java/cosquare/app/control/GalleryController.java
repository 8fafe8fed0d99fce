package cosquare.app.control;

import cosquare.app.state.Problem;
import cosquare.app.work.Worker;
import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.figure.Spectrum;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.gallery.Example;
import cosquare.model.internal.gallery.Gallery;
import cosquare.views.answer.AnswerPane;
import cosquare.views.gallery.GallerySheet;
import cosquare.views.gallery.LessonView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** The Examples menu, the gallery, and the note that goes with the example in hand. */
public final class GalleryController {
    private final Workbench bench;
    private final Worker thumbnails;
    private final MenuButton menu = new MenuButton("Examples");
    private @Nullable GallerySheet sheet;
    private Consumer<Example> onOpen = example -> {};

    public GalleryController(Workbench bench, AnswerPane pane) {
        this.bench = bench;
        this.thumbnails = bench.worker("gallery");
        menu.setId("examples");
        menu.getItems().addAll(Controls.item("Gallery…", "", this::showGallery), new SeparatorMenuItem());
        bench.shell().addInputTool(menu);
        bench.shell().addToMenu(Shell.Menus.FILE, Controls.item("Gallery…", "Shortcut+G", this::showGallery));
        LessonView lesson = new LessonView();
        lesson.setId("lesson");
        pane.addRemark(lesson);
        Controls.show(lesson, false);
        bench.document().onChange(problem -> {
            bench.shell().uncover();
            lesson.show(problem.title(), problem.note());
            Controls.show(lesson, !problem.note().spans().isEmpty());
        });
    }

    /** Fills the menu and shows the opening example, with nothing before it to undo. */
    public void showOpening() {
        bench.document().amend(problem(Gallery.opening()));
        Map<String, Menu> chapters = new LinkedHashMap<>();
        for (Example example : Gallery.examples()) {
            chapters.computeIfAbsent(example.chapter(), chapter -> new Menu(chapter))
                    .getItems()
                    .add(Controls.item(example.title(), "", () -> open(example)));
        }
        menu.getItems().addAll(chapters.values());
    }

    private static Problem problem(Example example) {
        return new Problem(
                example.template(),
                example.parameters(),
                Options.of(example.relation()),
                example.title(),
                example.note());
    }

    private void open(Example example) {
        bench.shell().notice().clear();
        bench.document().change(problem(example));
        onOpen.accept(example);
    }

    /** Goes from the example in hand on to the start of the next (1), or back (−1). Tells whether there was one. */
    public boolean walk(int direction) {
        List<Example> examples = Gallery.examples();
        Problem problem = bench.document().problem();
        int index = examples.stream().map(Example::title).toList().indexOf(problem.title());
        if (index < 0 || index + direction < 0 || index + direction >= examples.size()) {
            return false;
        }
        open(examples.get(index + direction));
        if (direction > 0) {
            bench.results().whenCurrent(answer -> bench.playback().scrub(0));
        }
        return true;
    }

    /** Hears of each example that the user opens. */
    public void setOnOpen(Consumer<Example> listener) {
        onOpen = listener;
    }

    private void showGallery() {
        if (sheet == null) {
            sheet = new GallerySheet(bench.appearance(), bench.shell()::uncover);
            for (Example example : Gallery.examples()) {
                sheet.add(example.title(), example.note(), () -> open(example));
            }
            draw(sheet, Gallery.examples(), 0);
        }
        bench.shell().cover(sheet);
    }

    /** Computes the thumbnails one after another. */
    private void draw(GallerySheet cards, List<Example> examples, int index) {
        if (index < examples.size()) {
            Problem problem = problem(examples.get(index));
            thumbnails.submit(() -> new Spectrum(Engine.decompose(problem.bound(), problem.options())), spectrum -> {
                cards.setFigure(index, spectrum.figure());
                draw(cards, examples, index + 1);
            });
        }
    }
}
