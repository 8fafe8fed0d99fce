package cosquare.app.lesson;

import cosquare.app.state.Document;
import cosquare.teach.gallery.Example;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import java.util.List;
import java.util.Optional;

/** The copy of a lesson that a lecture works on, and what of it may be kept afterwards. */
final class Lecture {
    private final Lesson start;

    /** Whether the lecture is the gallery. */
    private final boolean touring;

    /** An untouched example brings the whole gallery with it. A page that was left at its result opens at its start. */
    Lecture(Document document) {
        Lesson lesson = document.lesson();
        Optional<Example> example =
                document.isBorrowed() && lesson.pages().size() == 1 ? Gallery.behind(lesson.page()) : Optional.empty();
        touring = example.isPresent();
        if (touring) {
            List<Page> gallery = Gallery.examples().stream().map(Example::page).toList();
            lesson = new Lesson(
                            gallery,
                            gallery.stream()
                                    .map(Page::title)
                                    .toList()
                                    .indexOf(lesson.page().title()))
                    .with(lesson.page());
        }
        start = new Lesson(
                lesson.pages().stream()
                        .map(page -> page.view().place() == Bookmark.Edge.END
                                ? page.seen(page.view().at(Bookmark.Edge.START))
                                : page)
                        .toList(),
                lesson.current());
    }

    Lesson start() {
        return start;
    }

    /** Of the gallery, only the pages that were changed and the one in hand. */
    Lesson toKeep(Lesson end) {
        if (!touring) {
            return end;
        }
        List<Page> pages = end.pages().stream()
                .filter(page -> page.equals(end.page()) || page.origin() != Page.Origin.BORROWED)
                .toList();
        return new Lesson(pages, pages.indexOf(end.page()));
    }
}
