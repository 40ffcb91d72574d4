"""The specimens' results beside the paper's."""

from calcdoc import Axis, Calc, Column, Input, Member, Plot, Series, method

SPECIMEN = Column("specimen", title="Specimen")


def draw(member: Member) -> list[Plot]:
    table = member.governing_case.tables["drifts"]
    points = list(zip(table.numbers("R_test", "rad"), table.numbers("R_loss", "rad"), strict=True))
    end = 1.1 * max(max(point) for point in points)
    series = [
        Series("Equal", [(0, 0), (end, end)]),
        Series("±30 %", [(end / 1.3, end), (0, 0), (end, 0.7 * end)], "dashed"),
        Series("Specimens", points, "points", [str(name) for name in table.cells("specimen")]),
    ]
    axes = Axis("Measured", "R_test", "rad"), Axis("Calculated", "R_loss", "rad")
    return [Plot("Calculated against measured drift at loss", *axes, series, size="large")]


@method(
    "side-wall-comparison",
    title="Side-wall columns against their tests",
    sources=["Kato and Otsuka, section 3 and Table 4."],
    inputs=[
        Input(
            "specimens",
            title="Specimens, with the paper's Table 4",
            columns=[
                Input("specimen", title="Specimen", text=True),
                Input("N_w", "kN", "Load on the walls", optional=True),
                Input("eta_w", "", "Their axial ratio", optional=True),
            ],
        )
    ],
    draw=draw,
)
def comparison(calc: Calc) -> None:
    table = calc.input_table("specimens")
    names = [str(name) for name in table.cells("specimen")]
    rows = [(name, *(calc.link(name, value) for value in ("R_test", "R_loss", "r_test"))) for name in names]
    columns = [
        SPECIMEN,
        Column("R_test", "rad", "Measured"),
        Column("R_loss", "rad", "Calculated"),
        Column("r", title="Ratio"),
    ]
    calc.table("drifts", columns, rows, title="Drift at loss of axial capacity", ref="Section 3")

    columns = [
        SPECIMEN,
        Column("N_paper", "kN", "Printed"),
        Column("N_w", "kN", "Calculated"),
        Column("eta_paper", "", "Printed"),
        Column("eta_w", "", "Calculated"),
    ]
    loads = [
        (name, N_w, calc.link(name, "N_w"), eta_w, calc.link(name, "eta_w"))
        for name, N_w, eta_w in table.rows
        if isinstance(name, str) and N_w is not None
    ]
    calc.table("wall_loads", columns, loads, title="Load on the walls at the measured drift", ref="Table 4")
