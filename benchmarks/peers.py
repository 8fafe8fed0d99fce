"""Times Cosquare's command line beside the nearest things that SymPy and LAPACK do.

Neither computes a canonical form. SymPy gives the Jordan form of the *cosquare, and LAPACK its
eigenvectors, which are the first half of the work. Run it through benchmarks/run.
"""
import multiprocessing
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy  # noqa: E402  (after the thread count is set)
import sympy  # noqa: E402

COSQUARE = ["java", "-Xmx2g", "-jar", "app/target/cosquare.jar"]
PATIENCE = 10
FORMS = ["Delta2(2+i), Delta1(i)", "H2(1+i), Delta2(-1)", "Delta3(1), H2(2)", "H4(2i), Delta2(1+i)",
         "Delta1(1), Delta1(-1), Delta2(i), H4(-1+i)"]


def per_file(paths):
    """Seconds from one answer to the next, in the second half of a run, when Java has warmed up."""
    with subprocess.Popen(COSQUARE + ["form", "--format", "json", *paths], stdout=subprocess.PIPE) as child:
        arrivals = [time.perf_counter() for _ in child.stdout]
    if child.returncode:
        raise SystemExit("Cosquare refused a matrix.")
    half = len(arrivals) // 2
    return (arrivals[-1] - arrivals[half - 1]) / (len(arrivals) - half)


def jordan_form(text):
    rows = [[sympy.parse_expr(cell, {"i": sympy.I}, transformations="all") for cell in line.split("\t")]
            for line in text.splitlines()]
    a = sympy.Matrix(rows)
    start = time.perf_counter()
    sympy.expand(a.H.inv() * a).jordan_form()
    return time.perf_counter() - start


def patiently(text):
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(jordan_form, [text]).get(PATIENCE)
        except (multiprocessing.TimeoutError, sympy.matrices.exceptions.MatrixError):
            return None


def exact(folder):
    requests = [["--blocks", form] for form in FORMS] + [["--family", "dense", "--size", str(n)] for n in (3, 5, 8)]
    for number, request in enumerate(requests):
        text = subprocess.run(COSQUARE + ["random", "--seed", "1", *request], capture_output=True, text=True, check=True).stdout
        path = folder / f"{number}.txt"
        path.write_text(text)
        ours, theirs = per_file([path] * 300), patiently(text)
        verdict = f"{theirs * 1e3:.0f} ms, {theirs / ours:.0f} times as long" if theirs else f"no answer in {PATIENCE} s"
        print(f"{' '.join(request):55} Cosquare {ours * 1e3:5.1f} ms; SymPy {verdict}")


def floating(folder, order=200, count=20):
    generator = numpy.random.default_rng(7)
    paths, theirs = [], []
    for number in range(count):
        a = generator.standard_normal((order, order, 2)) @ [1, 1j]
        paths.append(folder / f"{number}.npy")
        numpy.save(paths[-1], a)
        start = time.perf_counter()
        numpy.linalg.eig(numpy.linalg.solve(a.conj().T, a))
        theirs.append(time.perf_counter() - start)
    ours, lapack = per_file(paths), statistics.median(theirs)
    print(f"order {order} in doubles: Cosquare with its JSON {ours * 1e3:.0f} ms; LAPACK {lapack * 1e3:.0f} ms; ratio {ours / lapack:.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        exact(pathlib.Path(scratch))
        floating(pathlib.Path(scratch))
