package cosquare.app.state;

import cosquare.input.entry.Entries;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A lesson, with the lessons that undo and redo lead to. */
final class History {
    private static final int LONGEST = 500;

    /** The past keeps about this many entries in all, which is a few matrices of the largest order. */
    private static final long ENTRIES_KEPT = 6_000_000;

    /**
     * An edit as seen from its other side.
     *
     * @param lesson what crossing it leads to
     * @param page the page on this side at which it was made
     */
    private record Edit(String name, Lesson lesson, int page) {}

    private final Deque<Edit> past = new ArrayDeque<>();
    private final Deque<Edit> future = new ArrayDeque<>();
    private Lesson lesson;

    /** Whether nothing but looking has happened since the last edit. */
    private boolean fresh;

    History(Lesson lesson) {
        this.lesson = lesson;
    }

    Lesson lesson() {
        return lesson;
    }

    /** Changes the page in hand or its view, which is no edit. */
    void look(Lesson next) {
        fresh &= next.current() == lesson.current();
        lesson = next;
    }

    void edit(String name, Lesson next) {
        past.addLast(new Edit(name, lesson, next.current()));
        future.clear();
        lesson = next;
        fresh = true;
        while (past.size() > LONGEST || (past.size() > 1 && entriesKept() > ENTRIES_KEPT)) {
            past.removeFirst();
        }
    }

    /** Carries the last edit further if it has this name and has just been made, as typing does. */
    void extend(String name, Lesson next) {
        if (wasJustMade(name)) {
            lesson = next;
        } else {
            edit(name, next);
        }
    }

    boolean wasJustMade(String name) {
        return fresh && undoName().equals(Optional.of(name));
    }

    /** The next edit starts a place of its own. */
    void seal() {
        fresh = false;
    }

    private long entriesKept() {
        Set<Entries> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        past.forEach(edit -> edit.lesson
                .pages()
                .forEach(page -> distinct.addAll(page.problem().matrices())));
        lesson.pages().forEach(page -> page.problem().matrices().forEach(distinct::remove));
        return distinct.stream()
                .mapToLong(each -> (long) each.order() * each.order())
                .sum();
    }

    Optional<String> undoName() {
        return Optional.ofNullable(past.peekLast()).map(Edit::name);
    }

    Optional<String> redoName() {
        return Optional.ofNullable(future.peekLast()).map(Edit::name);
    }

    void undo() {
        cross(past, future);
    }

    void redo() {
        cross(future, past);
    }

    /** It goes to the page of the edit. The other pages keep the views that they now have. */
    private void cross(Deque<Edit> from, Deque<Edit> to) {
        Edit edit = from.pollLast();
        if (edit != null) {
            to.addLast(new Edit(edit.name, lesson.at(edit.page), edit.lesson.current()));
            List<Page> now = new ArrayList<>(lesson.pages());
            List<Page> pages = new ArrayList<>();
            for (Page page : edit.lesson.pages()) {
                Optional<Page> same = now.stream().filter(page::sameWork).findFirst();
                same.ifPresent(now::remove);
                pages.add(same.orElse(page));
            }
            lesson = new Lesson(pages, edit.lesson.current());
            fresh = false;
        }
    }
}
