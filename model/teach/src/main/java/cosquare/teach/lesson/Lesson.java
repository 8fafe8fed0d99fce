package cosquare.teach.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The document: an ordered list of pages. One matrix is a lesson of one page.
 *
 * @param current the index of the page that is showing
 */
public record Lesson(List<Page> pages, int current) {
    public Lesson {
        pages = List.copyOf(pages);
        Objects.checkIndex(current, pages.size());
    }

    public static Lesson of(Page page) {
        return new Lesson(List.of(page), 0);
    }

    public Page page() {
        return pages.get(current);
    }

    public Lesson at(int index) {
        return new Lesson(pages, index);
    }

    /** With another page in place of the one that is showing. */
    public Lesson with(Page other) {
        return changed(list -> list.set(current, other), current);
    }

    /** With a page after the one that is showing, and at that page. */
    public Lesson adding(Page other) {
        return changed(list -> list.add(current + 1, other), current + 1);
    }

    /** Without the page that is showing, which must not be the only one. */
    public Lesson removing() {
        return changed(list -> list.remove(current), Math.min(current, pages.size() - 2));
    }

    public Lesson moving(int places) {
        return changed(list -> list.add(current + places, list.remove(current)), current + places);
    }

    private Lesson changed(Consumer<List<Page>> change, int index) {
        List<Page> list = new ArrayList<>(pages);
        change.accept(list);
        return new Lesson(list, index);
    }

    /** Whether the two differ at most in which page is showing, and in how their pages are looked at. */
    public boolean sameWork(Lesson other) {
        return pages.size() == other.pages.size()
                && IntStream.range(0, pages.size()).allMatch(k -> pages.get(k).sameWork(other.pages.get(k)));
    }
}
