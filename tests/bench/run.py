#!/usr/bin/env python3
"""Times Dynomap, beside ../shared/bench/baseline.py where that is present. See docs/performance.md."""

import csv
import os
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DYNOMAP = str(ROOT / "build/dynomap")
WINDOW = str(ROOT / "build/dynomap_bench")
SHARED = ROOT.parent / "shared/bench"
BUICK = str(ROOT / "resources/samples/buick455.csv")
SIX_RESULTS = "power,bsfc,afr,co_rate,hc_rate,nox_rate"


def write_log(rows: int, path: str) -> None:
    """The verified Buick points, repeated with 0.3 % noise."""
    if (SHARED / "make_log.py").exists():
        subprocess.run(["python3", str(SHARED / "make_log.py"), str(rows), path], check=True)
        return
    lines = (ROOT / "tests/data/buick455-verified.csv").read_text().splitlines()
    settings = [line for line in lines if line.startswith("#")]
    header, *points = csv.reader(lines[len(settings) :])
    readings = (3, 4, 5, 6, 7, 9, 14, 15, 16, 17, 18)
    rng = random.Random(1)
    with open(path, "w") as file:
        print(*settings, ",".join(header[i] for i in readings), sep="\n", file=file)
        for row in range(rows):
            point = points[row * len(points) // rows]
            print(*(f"{float(point[i]) * rng.uniform(0.997, 1.003):.5g}" for i in readings), sep=",", file=file)


def measure(name: str, command: list[str], runs: int = 5) -> float:
    """Prints the median wall time and the peak memory, and returns the time."""
    times, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss)
        if status != 0:
            raise SystemExit(f"Failed: {' '.join(command)}")
    print(f"{name:58} {1000 * statistics.median(times):8.1f} ms {peak / 1024:6.0f} MB", flush=True)
    return statistics.median(times)


def compare(ours: float, job: list[str]) -> None:
    if (SHARED / "baseline.py").exists():
        theirs = measure("  the script", [str(SHARED / "baseline.py"), *job], runs=3)
        print(f"  Dynomap is {theirs / ours:.1f} times as fast")


def main(folder: str) -> None:
    png, out = f"{folder}/map.png", f"{folder}/out.csv"
    ours = measure("Start to a BSFC map PNG", [DYNOMAP, "plot", BUICK, "--figure", "map:bsfc", "-o", png])
    compare(ours, ["map", BUICK, png])
    log = f"{folder}/log.csv"
    for rows in (100_000, 300_000, 1_000_000):
        write_log(rows, log)
        ours = measure(f"{rows:,} rows to six results", [DYNOMAP, "table", log, "--columns", SIX_RESULTS, "-o", out])
    compare(ours, ["table", log, out])
    measure("1,000,000 rows to every reading and result", [DYNOMAP, "table", log, "-o", out], runs=3)
    measure("Start to the window with the Buick drawn, and exit", [WINDOW])
    subprocess.run([WINDOW, log], check=True, env=os.environ | {"QT_LOGGING_RULES": "default.warning=false"})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
