"""A method in Python: it reads other members' results, and draws its own figure."""

from calcdoc import Axis, Calc, Column, Input, Member, Plot, Series, method, minimum

STRESS = "N/mm^2"


def draw(member: Member) -> list[Plot]:
    table = member.governing_case.tables["results"]
    points = list(zip(table.numbers("sigma_p", STRESS), table.numbers("sigma_exp", STRESS), strict=True))
    end = 1.15 * max(max(point) for point in points)
    series = [
        Series("Test = eq. (2)", [(0, 0), (end, end)]),
        Series("Test = eq. (3)", [(0, 0), (end, 0.9 * end)], "dashed"),
        Series("Specimens", points, "points", [str(name) for name in table.cells("specimen")]),
    ]
    axes = Axis("Calculated", "sigma_p", STRESS), Axis("Measured", "sigma_exp", STRESS)
    return [Plot("Measured against calculated bearing strength", *axes, series, size="large")]


@method(
    "test-comparison",
    title="Measured against calculated bearing strength",
    sources=["Kanemoto and Yamanobe, Table 2."],
    departures=["Table 2 misprints test/σp for A6 and A7: it repeats the next column."],
    inputs=[
        Input(
            "specimens",
            title="Test results",
            columns=[Input("specimen", title="Specimen", text=True), Input("P_max", "kN", "Greatest load")],
        )
    ],
    draw=draw,
)
def comparison(calc: Calc) -> None:
    rows, ratios = [], []
    for row, name in enumerate(map(str, calc.input_table("specimens").cells("specimen"))):
        P_max = calc.cell("specimens", row, "P_max", f"P_{name}")
        sigma_p, A_BS = calc.link(name, "sigma_p"), calc.link(name, "A_BS")
        measured = calc.step(f"sigma_{name}", P_max / A_BS, unit=STRESS, title=f"Measured strength of {name}")
        ratios.append(calc.step(f"r_{name}", measured / sigma_p, title=f"Test over eq. (2) for {name}"))
        rows.append((name, sigma_p, measured, ratios[-1]))
    columns = [
        Column("specimen", title="Specimen"),
        Column("sigma_p", STRESS, "Calculated"),
        Column("sigma_exp", STRESS, "Measured"),
        Column("r", title="Ratio"),
    ]
    calc.table("results", columns, rows, title="Tests against eq. (2)", ref="Table 2")
    r_min = calc.step("r_min", minimum(*ratios), title="Least ratio")
    calc.check("lower-bound", demand=0.9, capacity=r_min, title="Eq. (3) lies below every test", ref="(3)")
