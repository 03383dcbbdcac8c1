"""Studies with a question on previous residence."""

from harness import ROOT

HEADER = "start_year,end_year,move_type,origin,area,birthplace,age,persons\n"
STREAMS = [f"{kind},A,B,,,{n}" for kind, n in [("primary", 50), ("return", 20), ("secondary", 5)]]
FIX = "table,year,move_type,origin,area,subgroup,operation,printed,value,reason\n"


def moves(*rows, years="1995,2000"):
    return {"moves": HEADER + "".join(f"{years},{row}\n" for row in rows)}


def mistyped():
    """Appendix B with two digits of one cell exchanged."""
    printed = (ROOT / "seeds/us_moves/us_moves__moves.csv").read_text()
    return {"moves": printed.replace(",123609,", ",123069,")}


def regrouped(*rows):
    return {"boundaries": "\n".join(["year,area,region,weight", *rows])}


MERGED = regrouped("1995,A,AB,1", "1995,B,AB,1", "2000,A,AB,1", "2000,B,AB,1")
# The census of 1995 has A whole, and that of 2000 has D beside what is left of it.
SECEDED = regrouped("1995,A,A,0.75", "1995,A,D,0.25") | {
    "population": "year,area,age,persons\n"
    + "".join(f"{key},0+,99\n" for key in ("1995,A", "1995,C", "2000,A", "2000,C", "2000,D"))
}

STUDIES = {
    "ek_moves_merged": moves(",A,B,A,,50", ",A,C,B,,7", ",B,C,B,,3", ",C,A,B,,4") | MERGED,
    "ek_moves_divided": moves(",A,C,A,,40", ",C,A,A,,6", ",C,D,C,,2") | SECEDED,
    "ek_moves_on_new_lines": moves(",A,C,,,40", ",D,C,,,5") | SECEDED,
    "ek_moves_merged_by_type": moves(*STREAMS) | MERGED,
    "ek_moves_mended": lambda: (
        mistyped()
        | {
            "corrections": FIX
            + "moves,1960,primary,Middle Atlantic,New England,native white,replace,123069,123609,"
            "Its totals say so\n"
        }
    ),
    "ek_moves_accepted": moves(",A,B,,,10", ",B,A,,,4", ",A,A,,,900", ",total,B,,,11")
    | {"corrections": FIX + "moves,2000,,total,B,,accept,,,Printed so\n"},
    "ek_moves_no_secondary_tables": moves(*STREAMS),
    "ek_moves_tables_disagree": moves(*STREAMS, "secondary,,B,C,,5", "secondary,A,,C,,8"),
    "ek_moves_unknown": moves(
        ",A,B,A,,30", ",A,B,B,,10", ",A,B,unknown,,20", ",B,A,unknown,,6", ",unknown,A,A,,9"
    ),
}

AUDITED = {
    "ek_moves_mistyped": mistyped,
    "ek_moves_row_left_out": moves(",A,B,,,10", ",total,A,,,4"),
}

# Each with the line and the words of its problem.
FAULTS = {
    "ek_moves_years": (moves(",A,B,,,1", years="2000,1995"), 2, "later than start_year"),
    "ek_moves_layout": (moves(",A,,C,,1"), 2, "fits no table"),
    "ek_moves_forms": (moves(",A,B,,,1", ",A,B,A,,1"), 3, "another form"),
    "ek_moves_repeat": (moves(",A,B,,,1", ",A,B,,,2"), 3, "line 2 already has it"),
    "ek_moves_blank": (moves(",A,B,,5+,1", ",B,A,,,2"), 3, "broken down by age"),
    "ek_moves_totals": (moves(",A,B,,total,1"), 2, "nobody is counted"),
    "ek_moves_type": (moves(STREAMS[0], STREAMS[2]), 2, "no return moves"),
    "ek_moves_stayer": (moves(*STREAMS, "secondary,,B,B,,5"), 5, "one place twice"),
    "ek_moves_ages": (moves(",A,B,,5+,9", ",A,B,,15-19,2"), 3, "5+ and 15-19 overlap"),
    "ek_moves_levels": (
        moves(",A,B,,,1", ",North,B,,,2") | {"areas": "area,parent\nA,North\n"},
        3,
        "contains A",
    ),
    "ek_moves_scaled": (
        moves(",A,B,,,1") | {"corrections": FIX + "moves,2000,,A,B,,scale,,2,Sample\n"},
        2,
        "only `replace` and `accept`",
    ),
    "ek_moves_unmatched": (
        moves(",A,B,,,1") | {"corrections": FIX + "moves,2000,,B,A,,replace,1,2,Slip\n"},
        2,
        "matches nothing",
    ),
}

BROKEN = {study: tables for study, (tables, _, _) in FAULTS.items()}
