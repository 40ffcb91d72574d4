"""A made-up method with one of each kind of entry."""

from calcdoc import Column, Input, method, minimum, quantity

STRENGTHS = {"A": 10.0, "B": 20.0}


@method(
    "post",
    title="Post",
    inputs=[
        Input("b", "mm", positive=True),
        Input("h", "m", positive=True),
        Input("grade", choices=tuple(STRENGTHS)),
        Input("N", "kN"),
        Input("N_b", "kN", default=0.0),
        Input("plates", columns=[Input("t", "mm")]),
    ],
)
def post(calc):
    b, h, grade, N, N_b = calc.inputs("b", "h", "grade", "N", "N_b")
    f = calc.lookup("f", STRENGTHS[calc.text(grade)], "N/mm^2", row=calc.text(grade), by=[grade])
    t = calc.cell("plates", 0, "t", "t")
    calc.require(2 * t < b, "The plates must leave a core")
    A = calc.step("A", b * (b - 2 * t), unit="mm^2")
    if calc.decide(h / b > 15, "Slender"):
        run = calc.analysis("Buckling", model="Euler", settings=[], residual=0.0, uses=[h, b])
        ratio = calc.number(15 * b / h)
        eta = calc.result("eta", ratio**2, of=run)
        calc.table("mode", [Column("y", "mm")], [(0.0,), (ratio,)], title="Mode", of=run)
    else:
        eta = calc.step("eta", quantity(1))
    N_a = calc.step("N_a", minimum(eta * f * A, quantity(2, "MN")), unit="kN")
    calc.check("axial", demand=N + N_b, capacity=N_a)
    calc.tested(b, 200, 500, "mm")
