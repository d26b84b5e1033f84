"""
Native HiGHS, SCIP or CP-SAT on a job's LP files, goal after goal, on one thread and to a gap of 0.
Usage: native.py SOLVER FOLDER CAP. It keeps to protocol.ts, and reports processor seconds.

A solver may overrun its own time limit, so none is set. The system ends the process with SIGPROF
once it has solved for CAP processor seconds, and refuses it more memory than MOST_BYTES.
"""
import json
import os
import re
import resource
import signal
import sys
import time
from decimal import Decimal

MOST_BYTES = 8 * 2**30
# While a timer runs, the process's clock moves only in ticks of some milliseconds.
CLOCKS = [time.process_time, time.thread_time]


# Each of these reads a file. It returns a function that solves it, and gives the used variables or None.


def highs(path):
    import highspy

    solver = highspy.Highs()
    for option, value in {"output_flag": False, "mip_rel_gap": 0.0, "threads": 1}.items():
        solver.setOptionValue(option, value)
    solver.readModel(path)

    def solve():
        solver.run()
        status = solver.getModelStatus()
        if status == highspy.HighsModelStatus.kInfeasible:
            return None
        if status != highspy.HighsModelStatus.kOptimal:
            raise RuntimeError(status)
        uses = zip(solver.getLp().col_names_, solver.getSolution().col_value)
        return [name for name, use in uses if use > 0.5]

    return solve


def scip(path):
    import pyscipopt

    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(path)

    def solve():
        model.optimize()
        if model.getStatus() == "infeasible":
            return None
        if model.getStatus() != "optimal":
            raise RuntimeError(model.getStatus())
        return [own.name for own in model.getVars() if model.getVal(own) > 0.5]

    return solve


def cp_sat(path):
    """It reads no LP file and takes no decimals, so each row is parsed and scaled here."""
    from ortools.sat.python import cp_model

    with open(path) as file:
        text = re.sub(r"^\\.*\n", "", file.read(), flags=re.M)
    goal, rows, binaries = re.split(r"^(?:Subject To|Binaries|End)$", text, flags=re.M)[:3]
    model = cp_model.CpModel()
    variables = {name: model.NewBoolVar(name) for name in binaries.split()}

    def whole(line, bound="0"):
        terms = re.findall(r"([+-]) (?:([\d.e+-]+) )?([a-z]\w*)", line)
        numbers = [Decimal(sign + (size or "1")) for sign, size, _ in terms] + [Decimal(bound)]
        places = max(0, *(-number.as_tuple().exponent for number in numbers))
        *factors, limit = (int(number.scaleb(places)) for number in numbers)
        members = [variables[name] for _, _, name in terms]
        return cp_model.LinearExpr.WeightedSum(members, factors), limit

    (model.Maximize if "Maximize" in goal else model.Minimize)(whole(goal)[0])
    for line, sense, bound in re.findall(r":([^<>=]*)([<>]?=) (\S+)", rows):
        total, limit = whole(line, bound)
        low = cp_model.INT_MIN if sense == "<=" else limit
        model.AddLinearConstraint(total, low, cp_model.INT_MAX if sense == ">=" else limit)

    def solve():
        solver = cp_model.CpSolver()
        solver.parameters.num_search_workers = 1
        status = solver.Solve(model)
        if status == cp_model.INFEASIBLE:
            return None
        if status != cp_model.OPTIMAL:
            raise RuntimeError(solver.StatusName(status))
        return [name for name, own in variables.items() if solver.Value(own)]

    return solve


def main(solver, folder, cap):
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    read = {"HiGHS": highs, "SCIP": scip, "CP-SAT": cp_sat}[solver]
    seconds, used, goal = 0, [], 0
    while used is not None and os.path.exists(path := os.path.join(folder, f"model-{goal}.lp")):
        solve = read(path)
        print("ready", flush=True)
        signal.setitimer(signal.ITIMER_PROF, max(0.001, float(cap) - seconds))
        started = [clock() for clock in CLOCKS]
        used = solve()
        seconds += max(clock() - start for clock, start in zip(CLOCKS, started))
        signal.setitimer(signal.ITIMER_PROF, 0)
        goal += 1
    pairs = [int(name[1:]) for name in used or [] if name[0] == "x"]
    status = "infeasible" if used is None else "optimal"
    print(json.dumps({"status": status, "pairs": pairs, "seconds": seconds}))


main(*sys.argv[1:])
