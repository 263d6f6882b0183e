#!/usr/bin/env python3
"""Times Dynomap, beside the scripts in ../shared/bench where present. See docs/performance.md."""

import csv
import os
import random
import statistics
import struct
import subprocess
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator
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


def write_workbook(log: str, path: str) -> None:
    """The log as Excel would store it: its table on the first sheet, its settings on a second."""
    with open(log) as file:
        settings = [line[1:].split("=", 1) for line in file if line.startswith("#")]

    def table() -> Iterator[list[str]]:  # Not a list: a child's peak memory starts from this process's.
        with open(log) as file:
            yield from csv.reader(line for line in file if not line.startswith("#"))

    sheets: dict[str, Iterable[list[str]]] = {
        "Log": table(),
        "Settings": [["sheet", "key", "value"], *(["Log", key.strip(), value.strip()] for key, value in settings)],
    }
    schemas = "http://schemas.openxmlformats.org"
    spreadsheet = f'xmlns="{schemas}/spreadsheetml/2006/main"'
    kinds = f"{schemas}/officeDocument/2006/relationships"

    def relations(targets: list[tuple[str, str]]) -> str:
        each = (f'<Relationship Id="r{i}" Type="{kinds}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(targets))
        return f'<Relationships xmlns="{schemas}/package/2006/relationships">{"".join(each)}</Relationships>'

    def row(line: int, cells: list[str], is_text: bool) -> str:
        form = '<c r="{}{}" t="inlineStr"><is><t>{}</t></is></c>' if is_text else '<c r="{}{}"><v>{}</v></c>'
        return f'<row r="{line}">{"".join(form.format(chr(65 + i), line, c) for i, c in enumerate(cells))}</row>'

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("_rels/.rels", relations([("officeDocument", "xl/workbook.xml")]))
        book.writestr("xl/_rels/workbook.xml.rels", relations([("worksheet", f"{name}.xml") for name in sheets]))
        listed = "".join(f'<sheet name="{name}" sheetId="{i + 1}" r:id="r{i}"/>' for i, name in enumerate(sheets))
        book.writestr("xl/workbook.xml", f'<workbook {spreadsheet} xmlns:r="{kinds}"><sheets>{listed}</sheets></workbook>')
        for name, rows in sheets.items():
            with book.open(f"xl/{name}.xml", "w") as part:
                part.write(f"<worksheet {spreadsheet}><sheetData>".encode())
                for line, cells in enumerate(rows, 1):
                    part.write(row(line, cells, line == 1 or name == "Settings").encode())
                part.write(b"</sheetData></worksheet>")


def write_mdf(path: str, channels: int, records: int) -> None:
    """A sorted MDF 4 file: a time, and 32-bit floats named Signal0, Signal1, ..."""
    head = bytearray(b"MDF     4.10    bench   " + struct.pack("<4xH34x", 410) + bytes(104))

    def block(kind: bytes, links: list[int], fields: bytes) -> bytes:
        return struct.pack(f"<4s4xQQ{len(links)}Q", b"##" + kind, 24 + 8 * len(links) + len(fields), len(links), *links) + fields

    def add(kind: bytes, links: list[int], fields: bytes) -> int:
        offset = len(head)
        head.extend(block(kind, links, fields))
        return offset

    def channel(after: int, name: str, is_time: bool, offset: int, bits: int) -> int:
        text = add(b"TX", [], name.encode().ljust(16, b"\0"))
        return add(b"CN", [after, 0, text, 0, 0, 0, 0, 0], struct.pack("<4BII60x", 2 * is_time, is_time, 4, 0, offset, bits))

    first = 0
    for i in reversed(range(channels)):
        first = channel(first, f"Signal{i}", False, 8 + 4 * i, 32)
    first = channel(first, "time", True, 0, 64)
    size = 8 + 4 * channels
    group = add(b"CG", [0, first, 0, 0, 0, 0], struct.pack("<QQ8xII", 0, records, size, 0))
    stream = add(b"DG", [0, group, len(head) + 64, 0], bytes(8))
    head[64:168] = block(b"HD", [stream, 0, 0, 0, 0, 0], bytes(32))
    rng = random.Random(1)
    rows = [struct.pack(f"<{channels}f", *(rng.gauss(100, 1) for _ in range(channels))) for _ in range(97)]
    with open(path, "wb") as file:
        file.write(head + struct.pack("<4s4xQQ", b"##DT", 24 + size * records, 0))
        for record in range(records):
            file.write(struct.pack("<d", record / 100) + rows[record % len(rows)])


def measure(name: str, command: list[str], runs: int = 5, quiet: bool = False) -> float:
    """Prints the median wall time and the peak memory, and returns the time."""
    times, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL if quiet else None, stderr=subprocess.DEVNULL)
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


def compare_with_r(ours: float, reader: str, job: list[str]) -> None:
    if (SHARED / "baseline.R").exists():
        theirs = measure(f"  R with {reader}", ["Rscript", str(SHARED / "baseline.R"), *job], runs=3)
        print(f"  Dynomap is {theirs / ours:.1f} times as fast")


def time_workbook(folder: str) -> None:
    log, book, out = f"{folder}/book.csv", f"{folder}/book.xlsx", f"{folder}/out.csv"
    write_log(100_000, log)
    write_workbook(log, book)
    ours = measure("100,000 workbook rows to six results", [DYNOMAP, "table", book, "--columns", SIX_RESULTS, "-o", out])
    compare_with_r(ours, "readxl", [book, out])


def time_mdf(folder: str) -> None:
    path = f"{folder}/log.mf4"
    write_mdf(path, channels=500, records=250_000)
    chosen = ",".join(f"Signal{i}" for i in range(0, 500, 25))
    reading = measure("Reading a 500 MB MDF file with cat", ["cat", path], quiet=True)
    ours = measure("20 of its 500 channels", [DYNOMAP, "inspect", path, "--channels", chosen], quiet=True)
    print(f"  {ours / reading:.1f} times as long; the aim is at most 3")
    os.remove(path)


def main(folder: str) -> None:
    png, out = f"{folder}/map.png", f"{folder}/out.csv"
    ours = measure("Start to a BSFC map PNG", [DYNOMAP, "plot", BUICK, "--figure", "map:bsfc", "-o", png])
    compare(ours, ["map", BUICK, png])
    log = f"{folder}/log.csv"
    for rows in (100_000, 300_000, 1_000_000):
        write_log(rows, log)
        ours = measure(f"{rows:,} rows to six results", [DYNOMAP, "table", log, "--columns", SIX_RESULTS, "-o", out])
    compare(ours, ["table", log, out])
    compare_with_r(ours, "data.table", [log, out])
    time_workbook(folder)
    time_mdf(folder)
    measure("1,000,000 rows to every reading and result", [DYNOMAP, "table", log, "-o", out], runs=3)
    measure("Start to the window with the Buick drawn, and exit", [WINDOW])
    subprocess.run([WINDOW, log], check=True, env=os.environ | {"QT_LOGGING_RULES": "default.warning=false"})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(scratch)
