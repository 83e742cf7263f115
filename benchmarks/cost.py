"""What a schedule costs, beside the job that it is to be compared with."""

import orjson

from benchmarks.harness import duration, table
from benchmarks.queueing import biaxial_behind_schedules
from benchmarks.towers import framed_tower, tower, with_bars, with_one_cage_to_a_type
from benchmarks.turns import in_turns

ACI, CSA, EUROCODE = "ACI 318M-19", "CSA A23.3-19", "EN 1992-1-1:2004"
WAYS = {"by type": tower, "by line": framed_tower}


def schedules(*models, runs=2):
    return in_turns([("schedule", model) for model in models], runs)


def row(job, seconds, other):
    return job, duration(seconds), duration(other), f"{seconds / other:.1f}"


def codes():
    for way, make in WAYS.items():
        aci, *others = schedules(*(make(code, 10, 6, 6) for code in (ACI, EUROCODE, CSA)))
        for name, other in zip(("Eurocode 2", "CSA"), others, strict=True):
            yield row(f"360 columns {way}: {name}, over ACI", other.seconds, aci.seconds)


def nothing_fits():
    for name, code in (("ACI", ACI), ("Eurocode 2", EUROCODE), ("CSA", CSA)):
        for across in (2, 6):
            too_weak, fits = schedules(
                *(tower(code, 10, across, across, overload=n) for n in (3, 1))
            )
            job = f"{10 * across**2} columns under {name}, overloaded threefold, over as designed"
            yield row(job, too_weak.seconds, fits.seconds)


def lines_over_a_batch():
    model = framed_tower(ACI, 16, 10, 10)
    designed = orjson.loads(schedules(model, runs=1)[0].answer)
    batches = {
        f"with their {len(designed['marks'])} marks": with_bars(model, designed),
        "with one cage to a section": with_one_cage_to_a_type(model, designed),
    }
    requests = [("schedule", model), *(("batch", each) for each in batches.values())]
    lines, *checks = in_turns(requests, 2)
    for name, batch in zip(batches, checks, strict=True):
        yield row(f"1,600 columns by line, over their batch {name}", lines.seconds, batch.seconds)


def storeys():
    for way, make in WAYS.items():
        tall, low = schedules(make(ACI, 40, 6, 6), make(ACI, 4, 6, 6))
        job = f"40 storeys {way}, over 4"
        yield row(job, tall.seconds, low.seconds)
        peaks = f"{tall.peak:.0f} MB", f"{low.peak:.0f} MB", f"{tall.peak / low.peak:.1f}"
        yield f"{job}: the worker at peak", *peaks


def queueing():
    alone, behind, _ = biaxial_behind_schedules()
    yield row("`/biaxial-check` behind sixteen schedules, over alone", behind, alone)


if __name__ == "__main__":
    trials = codes, nothing_fits, lines_over_a_batch, storeys, queueing
    table(["Job", "It takes", "The other", "Ratio"], (each for trial in trials for each in trial()))
