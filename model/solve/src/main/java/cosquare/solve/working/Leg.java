package cosquare.solve.working;

/** One operation of a route, with the matrices that it works on and its reason. */
public record Leg(Tableau before, Operation operation, Aim aim) {
    public Tableau after() {
        return before.after(operation);
    }
}
