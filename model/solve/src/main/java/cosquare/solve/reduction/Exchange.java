package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.List;

/** Exchanges a canonical block for another matrix of its class, by reducing that matrix and going back. */
public final class Exchange {
    private Exchange() {}

    /** T with T* λΔ T = other. */
    public static Matrix ofRay(Block.Ray ray, Matrix other, Arithmetic arithmetic) {
        Scalar lambda = ray.direction().number();
        Eigenvalue square = new Eigenvalue(Value.of(lambda.multiply(lambda)), null, List.of(ray.size()));
        return inverse(ToeplitzSigns.reduce(square, other, arithmetic).basis());
    }

    /** T with adj(T) H T = other, a skew sum whose cosquare has μ on the first half of the basis. */
    public static Matrix ofPair(Block.Pair pair, Matrix other, Relation relation, Arithmetic arithmetic) {
        Eigenvalue mu = new Eigenvalue(pair.mu(), pair.mu(), List.of(pair.size() / 2));
        return inverse(Pairs.reduce(mu, other, relation, arithmetic).basis());
    }

    /** T with Tᵀ H(μ) T = H(1/μ). The halves change places, and P below is a Jordan basis of J⁻ᵀ at 1/μ. */
    public static Matrix ofMirror(Block.Pair pair) {
        int m = pair.size() / 2;
        Matrix inverse = Block.jordan(m, pair.mu().number()).inverse();
        Matrix down = inverse.transpose().shifted(pair.mu().number().inverse());
        List<Matrix> chain = new ArrayList<>(List.of(Matrix.identity(m).columns(0, 1)));
        while (chain.size() < m) {
            chain.add(0, down.times(chain.get(0)));
        }
        Matrix p = Matrix.beside(chain);
        return Block.skewSum(p, inverse.times(p.inverse().transpose()));
    }

    /** One block has one factor. */
    private static Matrix inverse(Basis basis) {
        return basis.columns().inverse().scaled(basis.factors().get(0).inverse());
    }

    /** The same rays, each written with Γₙ. */
    static Summand withGammas(Summand rays, Arithmetic arithmetic) {
        List<Block> blocks = new ArrayList<>();
        List<Matrix> changes = new ArrayList<>();
        List<Scalar> own = new ArrayList<>();
        for (Block block : rays.blocks()) {
            blocks.add(new Block.Ray(block.size(), ((Block.Ray) block).direction(), true));
            Value one = Value.of(Gaussian.ONE);
            Matrix gamma = new Block.Ray(block.size(), one, true).matrix();
            Basis back = ToeplitzSigns.reduce(new Eigenvalue(one, null, List.of(block.size())), gamma, arithmetic)
                    .basis();
            changes.add(back.columns().inverse());
            back.factors().forEach(factor -> own.add(factor.inverse()));
        }
        Basis change = new Basis(Matrix.directSum(changes), List.copyOf(own));
        List<Move> moves = new ArrayList<>(rays.moves());
        moves.add(new Move.Exchanged(rays.basis().then(change), change));
        return new Summand(rays.eigenvalue(), rays.candidate(), rays.form(), List.copyOf(moves), List.copyOf(blocks));
    }
}
