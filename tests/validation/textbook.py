"""The lecture problems of examples/textbook. Each figure is (name, right answer, steelcheck's)."""

from jobs import ROOT, step

import steelcheck

LBF, PSI = 4.4482216, 0.006894757


def path(number):
    (found,) = (ROOT / "examples" / "textbook").glob(f"{number:02d}-*.yaml")
    return found


def checked(number):
    return steelcheck.check(path(number)).connections[0]


def sized(number, vary="size"):
    return steelcheck.size(path(number), vary).connections[0]


def shears(result):
    return [each.shear for each in result.fasteners]


def each_of(name, expected, found):
    return [(f"{name} {n}", *pair) for n, pair in enumerate(zip(expected, found, strict=True), 1)]


def problem_1():
    return [("greatest force, N", 17863.8, max(shears(checked(1))))]


def problem_2():
    result = checked(2)
    return [
        ("factored force, N", 36021.4, result["bolt_shear"].demand),
        ("V_dsb, N", 45264, result["bolt_shear"].capacity),
        ("k_b", 0.6061, step(result["bolt_bearing"], "k_b")),
        ("V_dpb, N", 124242, result["bolt_bearing"].capacity),
        ("utilisation", 0.7958, result.utilisation),
        ("status", "pass", result.status),
    ]


def problem_3():
    answer = steelcheck.capacity(path(3)).connections[0]
    return [
        ("V_dsb, N", 29006, answer.result["bolt_shear"].capacity),
        ("safe load, kN", 26.87, answer.factor),
        ("bearing", "incomplete", answer.result["bolt_bearing"].status),
    ]


def problem_4():
    return [
        ("greatest force, N", 30260.7, max(shears(checked(4)))),
        ("diameter, mm", 22.67, sized(4).required_diameter),
    ]


def problem_5():
    forces = each_of("force, N, rivet", [75000, 55900, 55900, 25000], shears(checked(5)))
    return [*forces, ("diameter, mm", 39.89, sized(5).required_diameter)]


def problem_6():
    stresses = [each.shear_stress for each in checked(6).fasteners]
    return each_of("stress, MPa, rivet", [76.18, 28.29, 76.18], stresses)


def problem_7():
    forces = each_of("force, N, bolt", [27500, 10000, 47500], shears(checked(7)))
    return [
        *forces,
        ("core, mm", 34.78, sized(7).required_diameter),
        ("size", "M42", sized(7).chosen),
    ]


def problem_8():
    result = checked(8)
    return [
        ("greatest force, N", 8112.5, max(shears(result))),
        ("stress, MPa", 71.73, result["shear_stress"].demand),
    ]


def problem_9():
    answer = sized(9, "count")
    return [("bolts needed", 6.496, 7 * answer.result.utilisation), ("count", 7, answer.chosen)]


def problem_10():
    result = checked(10)
    forces = each_of("force, N, rivet", [9750, 26520, 34300, 42250], sorted(shears(result)))
    return [*forces, ("stress, MPa", 86.07, result["shear_stress"].demand)]


def problem_11():
    result = checked(11)
    found = [force / LBF for force in shears(result)]
    forces = each_of("force, lbf, bolt", [2576.9, 3234.2, 3541.7, 1780.0], found)
    return [*forces, ("stress, psi", 45700, result["shear_stress"].demand / PSI)]


def problem_12():
    # By hand, with areas as 4 : 4 : 1. The centroid is at (20, 50), so M = 1800 kN mm, and the sum
    # of w r² is 8 (20² + 50²) + 160² = 48 800. The small rivet takes 1 + 1800 x 160 / 48 800 =
    # 6.9016 kN; a large one 4 x hypot(1800 x 50 / 48 800, 1 - 1800 x 20 / 48 800) = 7.4513 kN.
    result = checked(12)
    forces = each_of("force, N, rivet", [7451.3, 7451.3, 6901.6], shears(result))
    governing = result["shear_stress"]
    return [
        *forces,
        ("stress, MPa", 87.87, governing.demand),
        ("at", "rivet 3", governing.location),
    ]


def problem_13():
    top = checked(13).fasteners[-1]
    return [
        ("shear, N", 4000, top.shear),
        ("tension, N", 5194.8, top.tension),
        ("core, mm", 12.73, sized(13).required_diameter),
        ("size", "M16", sized(13).chosen),
    ]


def problem_14():
    # By hand: 20 / 4 + 20 x 260 x l / (2 x 50² + 2 x 250²), for l of 50 and 250.
    tensions = [each.tension for each in checked(14).fasteners]
    return each_of("tension, N, bolt", [7000, 7000, 15000, 15000], tensions)


PROBLEMS = {number: globals()[f"problem_{number}"] for number in range(1, 15)}
