package cosquare.app.state;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Framing;
import cosquare.solve.form.Options;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.LessonReader;
import cosquare.teach.lesson.LessonWriter;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import cosquare.teach.story.StepId;
import cosquare.teach.tell.Depth;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DocumentTest {
    private static final List<String> TEXTS =
            List.of("0", "1", "-2", "i", "1/3", "sqrt(2)", "t", "0.1234567890123456", "1+");

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Entries matrix(Random random) {
        return Entries.of(1 + random.nextInt(3), (row, column) -> Entry.of(pick(random, TEXTS)));
    }

    private static void act(Document document, Random random) {
        Lesson lesson = document.lesson();
        Page page = lesson.page();
        Problem problem = page.problem();
        int which = random.nextInt(problem.matrices().size());
        int other = random.nextInt(lesson.pages().size());
        List<Runnable> commands = List.of(
                () -> document.edit(
                        "typing",
                        problem.edited(
                                which, problem.matrices().get(which).withEntry(0, 0, Entry.of(pick(random, TEXTS))))),
                () -> document.edit("pasting", page.replaced(which, matrix(random))),
                () -> document.edit(
                        "setting", problem.with("t", problem.parameter("t").at(random.nextInt(4)))),
                () -> document.edit(
                        "choosing",
                        problem.with(problem.options()
                                        .withRelation(pick(random, List.of(Relation.values())))
                                        .withGamma(random.nextBoolean()))
                                .withAlternative(random.nextBoolean())),
                () -> document.edit(
                        "moving", page.withMoves(Optional.of(List.of("c1 <- " + random.nextInt(9) + " c1")))),
                () -> document.retitle("“" + random.nextInt(3) + "\"\\", "line\n" + random.nextInt(3)),
                () -> document.offer("opening", pick(random, Gallery.examples()).page()),
                () -> document.edit(
                        "adding",
                        lesson.adding(Page.of(new Problem(
                                pick(random, List.of(Problem.Kind.COMPARISON, Problem.Kind.PAIR)),
                                List.of(matrix(random), matrix(random)),
                                Map.of(),
                                problem.options(),
                                false)))),
                () -> document.edit("duplicating", lesson.adding(page)),
                () -> document.edit("removing", lesson.pages().size() > 1 ? lesson.removing() : lesson),
                () -> document.edit("moving", lesson.moving(other - lesson.current())),
                () -> document.goTo(other),
                () -> document.look(view -> view.withLogarithmic(random.nextBoolean())
                        .withLayer("ring", random.nextBoolean())
                        .framed(Optional.of(new Framing(random.nextDouble(), 1, 2)))),
                () -> document.look(view -> view.told(pick(random, List.of(Depth.values())))
                        .at(new Bookmark.After(StepId.of("chain", other)))),
                document::undo,
                document::redo);
        pick(random, commands).run();
    }

    private static Lesson throughAFile(Lesson lesson) throws IOException {
        StringWriter text = new StringWriter();
        LessonWriter.write(lesson, text);
        return LessonReader.read(() -> new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static List<Page> work(Lesson lesson) {
        return lesson.pages().stream().map(page -> page.seen(View.FRESH)).toList();
    }

    /** A view is no edit, so undo and redo leave it as it was last set. */
    @Property(seed = "12", tries = 150)
    void undoGivesTheStartRedoGivesTheEndAndAFileGivesTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Document document = new Document();
        Lesson start = Lesson.of(Page.of(Problem.of(matrix(random), Options.of(Relation.STAR))));
        document.open(start, Path.of("talk.cosquare"), true);
        for (int k = 0; k < 40; k++) {
            act(document, random);
        }
        Lesson end = document.lesson();
        assertThat(throughAFile(end)).isEqualTo(end);
        int undone = 0;
        for (; document.undoName().isPresent(); undone++) {
            document.undo();
        }
        assertThat(work(document.lesson())).isEqualTo(work(start));
        assertThat(document.isUnsaved()).isFalse();
        for (int k = 0; k < undone; k++) {
            document.redo();
        }
        assertThat(work(document.lesson())).isEqualTo(work(end));
        assertThat(document.isUnsaved()).isEqualTo(!work(end).equals(work(start)));
    }

    @Property(seed = "13", tries = 50)
    void nothingThatIsDoneInALectureReachesTheDocument(@ForAll long seed) {
        Random random = new Random(seed);
        Document document = new Document();
        for (int k = 0; k < 10; k++) {
            act(document, random);
        }
        Lesson before = document.lesson();
        Optional<String> last = document.undoName();
        document.present(before);
        for (int k = 0; k < 20; k++) {
            act(document, random);
            assertThat(document.kept()).isEqualTo(before);
        }
        document.endPresenting();
        assertThat(document.lesson()).isEqualTo(before);
        assertThat(document.undoName()).isEqualTo(last);
    }
}
