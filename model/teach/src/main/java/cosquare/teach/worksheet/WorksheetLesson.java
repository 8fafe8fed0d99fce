package cosquare.teach.worksheet;

import cosquare.input.entry.Entries;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.LessonWriter;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import cosquare.teach.tell.Depth;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Exercises as a lesson, to be worked in Your turn. */
public final class WorksheetLesson {
    private static final View UNSOLVED = View.FRESH.told(Depth.HAND).at(Bookmark.Edge.START);

    private WorksheetLesson() {}

    /** A page for each matrix. Two to compare are followed by their comparison, which gives the answer. */
    public static Lesson of(Worksheet worksheet) {
        Options options = Options.of(worksheet.relation());
        List<Page> pages = new ArrayList<>();
        int number = 0;
        for (Exercise exercise : worksheet.exercises()) {
            String name = "Exercise " + ++number;
            List<Entries> matrices = exercise.matrices();
            if (matrices.size() == 1) {
                pages.add(toWork(
                        name + ". " + exercise.topic().title(), exercise.task(), Problem.of(matrices.get(0), options)));
            } else {
                String task = "Find the canonical form, to compare it with that of the other matrix.";
                pages.add(toWork(name + ". First matrix", task, Problem.of(matrices.get(0), options)));
                pages.add(toWork(name + ". Second matrix", task, Problem.of(matrices.get(1), options)));
                pages.add(Page.of(new Problem(Problem.Kind.COMPARISON, matrices, Map.of(), options, false))
                        .titled(name + ". The verdict", exercise.task()));
            }
        }
        return new Lesson(pages, 0);
    }

    private static Page toWork(String title, String task, Problem problem) {
        return new Page(title, task, Page.Origin.OWN, problem, Optional.of(List.of()), UNSOLVED);
    }

    /** The text of its file. */
    public static String file(Worksheet worksheet) {
        StringWriter text = new StringWriter();
        try {
            LessonWriter.write(of(worksheet), text);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return text.toString();
    }
}
