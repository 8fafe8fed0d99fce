package cosquare.app.control;

import cosquare.app.work.Background;
import cosquare.scene.figure.PlanePicture;
import cosquare.solve.engine.Engine;
import cosquare.teach.gallery.Example;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import cosquare.views.answer.AnswerPane;
import cosquare.views.gallery.GallerySheet;
import cosquare.views.gallery.LessonView;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.controlsfx.control.action.ActionGroup;
import org.jspecify.annotations.Nullable;

/** The Examples menu, the gallery, and the note that goes with the example in hand. */
public final class GalleryController {
    private final AppContext app;
    private final Background thumbnails;

    private @Nullable GallerySheet sheet;
    private Consumer<Example> onOpen = example -> {};

    public GalleryController(AppContext app, AnswerPane pane) {
        this.app = app;
        this.thumbnails = app.background("gallery");
        app.commands().gallery.does(this::showGallery);
        LessonView lesson = new LessonView();
        lesson.setId("lesson");
        pane.addRemark(lesson);
        Controls.show(lesson, false);
        app.document().watch(() -> app.document().page().seen(View.FRESH)).subscribe(page -> {
            lesson.show(page.title(), Gallery.note(page));
            Controls.show(lesson, !page.note().isBlank());
        });
        app.document().onProblem(problem -> app.shell().uncover());
    }

    /** Fills the menu and shows the opening example, with nothing before it to undo. */
    public void showOpening() {
        app.document().open(Lesson.of(Gallery.opening().page()), null, false);
        Map<String, ActionGroup> chapters = new LinkedHashMap<>();
        for (Example example : Gallery.examples()) {
            chapters.computeIfAbsent(example.chapter(), chapter -> new ActionGroup(chapter))
                    .getActions()
                    .add(new Command(example.title()).does(() -> open(example)));
        }
        app.commands().examples.getActions().addAll(chapters.values());
    }

    private void open(Example example) {
        app.shell().notice().clearStatement();
        app.shell().uncover();
        app.document().offer("opening “" + example.title() + "”", example.page());
        onOpen.accept(example);
    }

    /** Hears of each example that the user opens. */
    public void setOnOpen(Consumer<Example> listener) {
        onOpen = listener;
    }

    private void showGallery() {
        if (sheet == null) {
            sheet = new GallerySheet(app.appearance(), app.shell()::uncover);
            for (Example example : Gallery.examples()) {
                sheet.add(example.title(), example.note(), () -> open(example));
            }
            draw(sheet, Gallery.examples(), 0);
        }
        app.shell().cover(sheet);
    }

    /** Computes the thumbnails one after another. */
    private void draw(GallerySheet cards, List<Example> examples, int index) {
        if (index < examples.size()) {
            Problem problem = examples.get(index).page().problem();
            thumbnails.submit(
                    () -> new PlanePicture(Engine.decompose(problem.bound(), problem.options())), spectrum -> {
                        cards.setFigure(index, spectrum.figure());
                        draw(cards, examples, index + 1);
                    });
        }
    }
}
