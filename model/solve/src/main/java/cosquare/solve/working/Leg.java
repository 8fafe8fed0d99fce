package cosquare.solve.working;

import java.util.Optional;

/** One operation of a route, with the matrices that it works on and its reason. */
public record Leg(Tableau before, Operation operation, Aim aim) {
    /** The entry that it is made for, if there is one. */
    public Optional<Arrangement.Position> entry() {
        if (aim instanceof Aim.Link link) {
            return Optional.of(new Arrangement.Position(link.row(), link.column()));
        } else if (aim instanceof Aim.Lone lone) {
            return Optional.of(new Arrangement.Position(lone.row(), lone.column()));
        }
        return aim instanceof Aim.Erase erase
                ? Optional.of(new Arrangement.Position(erase.row(), operation.to()))
                : Optional.empty();
    }

    public Tableau after() {
        return before.after(operation);
    }
}
